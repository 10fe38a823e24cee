import { m, Mock } from 'mockswap';
import { thrownBy } from '../verify/thrown';

describe("Jest's own matchers on a recorded function", () => {
    const CHECKS: [name: string, right: unknown[], wrong: unknown[]][] = [
        ['toHaveBeenCalledTimes', [2], [1]],
        ['toHaveBeenCalledWith', [m.anyNumber()], [m.anyString()]],
        ['toHaveBeenNthCalledWith', [1, 1], [1, 2]],
        ['toHaveBeenLastCalledWith', [2], [1]],
        ['toHaveReturnedTimes', [2], [1]],
        ['toHaveReturnedWith', [10], [1]],
        ['toHaveNthReturnedWith', [1, 10], [1, 20]],
        ['toHaveLastReturnedWith', [20], [10]],
    ];
    it.each(CHECKS)('%s passes and fails rightly', (name, right, wrong) => {
        const { scale } = Mock.auto({ scale: (n: number) => 10 * n }, { name: 'ruler' }).mock;
        scale(1);
        scale(2);
        (expect(scale) as any)[name](...right);
        (expect(scale).not as any)[name](...wrong);
        expect(thrownBy(() => (expect(scale) as any)[name](...wrong)).message).toContain('ruler.scale');
    });

    it('count a call that threw as called, but not as returned', () => {
        const fn = Mock.fn(() => {
            throw new Error('no');
        });
        expect(fn).not.toHaveBeenCalled();
        thrownBy(fn);
        expect(fn).toHaveBeenCalled();
        expect(fn).not.toHaveReturned();
        expect(jest.isMockFunction(fn)).toBe(true);
    });
});
