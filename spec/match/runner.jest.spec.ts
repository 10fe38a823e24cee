import { inspect } from 'node:util';
import { m, Mock, when } from 'mockswap';
import { differenceOf, matches, thrownBy } from '../verify/thrown';

describe("Jest's own matchers", () => {
    it('work in ours, at any depth', () => {
        const wanted = { user: expect.objectContaining({ id: expect.any(Number), name: m.anyString() }) };
        expect(matches({ user: { id: 7, name: 'Ada', age: 36 } }, wanted)).toBe(true);
        expect(matches({ user: { id: '7', name: 'Ada' } }, wanted)).toBe(false);
    });

    it('choose a stub', () => {
        const find = Mock.fn();
        when(find).isCalledWith(expect.stringContaining('@')).thenReturn('mail');
        expect([find('a@b'), find('ab')]).toEqual(['mail', undefined]);
    });

    it('describe themselves in a failure', () => {
        expect(differenceOf(1, expect.any(String))).toBe('argument 1 is 1, wanted Any<String>');
        expect(differenceOf(1, expect.arrayContaining([1]))).toBe('argument 1 is 1, wanted ArrayContaining([1])');
    });
});

describe('our matchers', () => {
    it("describe themselves in Jest's failures and in Node's printer", () => {
        expect(thrownBy(() => expect({ id: 7 }).toEqual({ id: m.anyString() })).message).toContain('m.anyString()');
        expect(inspect([m.not(1)])).toBe('[ m.not(1) ]');
    });
});
