import { Mock, when } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

describe("Jest's protocol", () => {
    it('gives the implementation for all calls', () => {
        const [first, second] = [() => 1, () => 2];
        const fn = Mock.fn(first);
        expect([Mock.fn().getMockImplementation(), fn.getMockImplementation()]).toEqual([undefined, first]);
        expect(fn.mockImplementation(second).mockReturnValueOnce(3).getMockImplementation()).toBe(second);
    });

    it('throws what mockThrow was given', () => {
        const fn = Mock.fn().mockThrow('always').mockThrowOnce('once');
        expect([thrownBy(fn), thrownBy(fn)]).toEqual(['once', 'always']);
    });

    it('sets the stubs aside for the body of withImplementation, however that ends', async () => {
        const fn = Mock.fn(() => 0);
        when(fn).isCalled.once.thenReturn(1);
        const nine = () => 9;
        expect(fn.withImplementation(nine, () => ({ value: fn() }))).toBe(fn);
        expect(await fn.withImplementation(nine, () => Promise.resolve().then(() => fn()))).toBe(fn);
        expect(thrownBy(() => fn.withImplementation(nine, () => JSON.parse('{'))).name).toBe('SyntaxError');
        expect(await fn.withImplementation(nine, () => Promise.reject('late')).catch(String)).toBe('late');
        fn();
        fn();
        expect(fn.mock.results.map(({ value }) => value)).toEqual([9, 9, 1, 0]);
    });

    it('refuses withImplementation without its two functions', () => {
        for (const args of [[7, () => {}], [() => {}]]) {
            expect(misuseOf(() => (Mock.fn() as any).withImplementation(...args))).toMatch(
                /^withImplementation needs a function.*\nFor example: fn\.withImplementation\(/,
            );
        }
    });

    it('lists the members of the mock state that Jest has, each open to change', () => {
        const { mock } = Mock.fn();
        expect(Object.keys(mock)).toEqual([
            'calls',
            'results',
            'contexts',
            'instances',
            'invocationCallOrder',
            'lastCall',
        ]);
        expect(Reflect.deleteProperty(mock, 'results')).toBe(true);
    });

    it('prints on its prototype as a function with no name', () => {
        expect(String(Object.getPrototypeOf(Mock.fn()))).toBe('[Mock function]');
    });
});
