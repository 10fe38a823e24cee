import { getCalls, Mock, swap } from 'mockswap';

/** The call site that is recorded where the engine gives this stack, or can give none. */
function siteIn(stack: string | undefined) {
    const fn = Mock.fn(undefined, { callSites: true });
    const captureStackTrace = stack === undefined ? undefined : (holder: any) => void (holder.stack = stack);
    const swapped = swap(Error, { captureStackTrace } as any);
    try {
        fn();
    } finally {
        swapped.restore();
    }
    return getCalls(fn)[0]!.callSite;
}

describe('a call site', () => {
    const SITE = 'app/my clock.js:12:34';

    it('is read from each form of a frame', () => {
        const frames = [
            `    at tick (${SITE})`,
            `at ${SITE}`,
            `    at ${SITE}`,
            `    at async ${SITE}`,
            `tick@${SITE}`,
        ];
        expect(frames.filter(frame => siteIn(`Error\n${frame}`) !== SITE)).toEqual([]);
    });

    it('is that of the first frame with a position, below the message', () => {
        const others = [
            'Error: @message.js:1:2',
            '    at Array.map (<anonymous>)',
            'not at tick (text.js:1:2)',
            'not at text.js:1:2',
            '    at tick (text.js:1:2) and more',
            '    at text.js:1:2 and more',
            '    at text.js:a:2',
        ];
        expect(siteIn([...others, `    at ${SITE}`].join('\n'))).toBe(SITE);
    });

    it('is left out in an engine that can not capture a stack', () => {
        expect(siteIn(undefined)).toBeUndefined();
    });
});
