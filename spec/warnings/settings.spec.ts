import { Mock, registerMock, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';
import { warningOf, withWarnings } from '../warning-of';

const causeWarning = () => registerMock({ hour: () => 15 }, { hour: () => 9 });

describe('the settings for warnings', () => {
    function timesPrinted(settings: object) {
        const warn = Mock.fn();
        swap(console, { warn });
        withWarnings(settings, causeWarning);
        return warn.mock.calls.length;
    }

    it('print by default, and drop a warning that is off or silenced', () => {
        const settings = [
            {},
            { warnings: 'warn' },
            { silence: ['no-undo'] },
            { warnings: 'off' },
            { silence: ['not-a-proxy'] },
        ];
        expect(settings.map(timesPrinted)).toEqual([1, 1, 1, 0, 0]);
    });

    it('make it an error each time, unless it is silenced', () => {
        expect(warningOf(causeWarning)).toContain('"silence": ["not-a-proxy"]');
        expect(warningOf(causeWarning)).toContain('is not a proxied module');
        expect(timesPrinted({ warnings: 'error', silence: ['not-a-proxy'] })).toBe(0);
    });

    it('are refused where they are wrong', () => {
        const refusal = (settings: object) => misuseOf(() => withWarnings(settings, causeWarning));
        expect(refusal({ warnings: true })).toContain(
            'in globalThis.mockswapConfig must be "warn", "error" or "off", but is true',
        );
        expect(refusal({ silence: 'no-undo' })).toContain('must be a list of strings');
        expect(refusal({ silence: [1] })).toContain('must be a list of strings');
        expect(refusal({ silence: ['no-undos:x'] })).toContain("Did you mean 'no-undo'?");
    });
});
