import { Mock, registerMock, replacePropertiesBeforeEach, swap } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';
import { warningOf } from '../warning-of';

describe('a wrong call of the old functions', () => {
    it('of registerMock is told both ways out', () => {
        expect(warningOf(() => registerMock({}, {}))).toContain(
            "Use swap(module, mocks), or proxy the module first: jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'))",
        );
    });

    it('of replacePropertiesBeforeEach is told which hooks it needs', () => {
        expect(misuseOf(() => replacePropertiesBeforeEach(() => [], { afterEach() {} } as any)).split('\n')).toEqual([
            "replacePropertiesBeforeEach needs the runner's beforeEach and afterEach, but the hooks that it was given lack one.",
            'Pass them as its last argument: replacePropertiesBeforeEach(..., { beforeEach, afterEach }). Inside a test, use swap(target, mocks).',
        ]);
        expect(misuseOf(() => replacePropertiesBeforeEach(7 as any))).toContain(
            'For example: replacePropertiesBeforeEach(() => [{ package',
        );
    });

    function hookFor(callback: () => any): () => void {
        let hook: any;
        replacePropertiesBeforeEach(callback, { beforeEach: given => void (hook = given), afterEach() {} });
        return hook;
    }

    it("in its callback keeps the user's own error as it is, and passes over an empty entry", () => {
        const error = Object.assign(new Error('mine'), { stack: 'its own' });
        expect(thrownBy(hookFor(Mock.fn().mockThrow(error))).stack).toBe('its own');
        expect(warningOf(hookFor(() => [undefined]))).toContain('This call is ignored.');
    });

    it('in its callback is still refused where errors have no frames', () => {
        const swapped = swap(Error, { stackTraceLimit: undefined } as any);
        const hook = hookFor(() => 7);
        swapped.restore();
        expect(misuseOf(hook)).toContain('needs a callback that returns a list');
    });
});
