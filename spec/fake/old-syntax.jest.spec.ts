import { swap } from 'mockswap';
import { fake } from 'mockswap/fake';
import { inOldSyntax } from '../../src/fake/old-syntax';
import { currentStream, Stream } from '../../src/fake/random';
import { currentTest } from '../../src/state/current-test';
import { misuseOf } from '../misuse-of';

const rewritten = (source: string, flags = '') => inOldSyntax({ source, flags } as RegExp);
const choicesOf = (source: string, flags = '') => rewritten(source, flags).split('|').length;

describe("a pattern in the sampler's syntax", () => {
    it('has one group for each character beyond 16 bits, under the u flag alone', () => {
        const pair = '\\ud83d\\ude00';
        for (const source of [pair, '\\u{1f600}', '😀']) expect(rewritten(`${source}+`, 'u')).toBe(`(?:${pair})+`);
        expect(rewritten('\\uD83D\\uDE00', 'u')).toBe('(?:\\uD83D\\uDE00)');
        for (const source of [pair, '😀', '\\p{L}']) expect(rewritten(source)).toBe(source);
    });

    it('keeps the escapes that the sampler knows', () => {
        const source = '\\u0041\\u0042\\ud83d\\u0041\\u0041\\ude00\\d\\(\\[a\\]';
        expect(rewritten(source, 'u')).toBe(source);
    });

    it('keeps a class of printable ASCII, and lists the characters of any other', () => {
        for (const source of ['[a-c]', '[\\d\\w.-]', '[a\\.\\-]']) expect(rewritten(source)).toBe(source);
        expect(rewritten('[\\x7e]')).toBe('(?:(?:\\u007e))');
        expect(rewritten('[é[b]')).toBe('(?:(?:\\u005b)|(?:\\u0062)|(?:\\u00e9))');
        expect(rewritten('[\\t]')).toBe('(?:(?:\\u0009))');
        expect(rewritten('[]')).toBe('[]');
    });

    it('lists printable ASCII alone for a class that only leaves out, unless that is nothing', () => {
        expect([choicesOf('[^a]'), choicesOf('[\\S]'), choicesOf('[\\x5b^é]')]).toEqual([94, 94, 3]);
        expect(rewritten('[^\\0-\\xff]').startsWith('(?:(?:\\u0100)|')).toBe(true);
    });

    it('lists at most 128 characters', () => {
        expect(choicesOf('\\p{L}', 'u')).toBe(128);
    });

    it('numbers named groups, and takes a lookbehind for a lookahead', () => {
        expect(rewritten('(a)(?<second>b)(?:c)\\k<second>(?<!d)')).toBe('(a)(b)(?:c)(?:\\2)(?=d)');
    });
});

describe('fake.pattern', () => {
    it('draws both cases under the i flag alone', () => {
        const casesOf = (pattern: RegExp) => new Set(fake.pattern(pattern)()).size;
        expect([casesOf(/a{40}/i), casesOf(/a{40}/)]).toEqual([2, 1]);
    });

    it('refuses strings of over 100,000 characters on average, and no shorter ones', () => {
        expect(fake.pattern(/a{40000,60000}/)().length).toBeGreaterThan(39_999);
        for (const pattern of [/a{1,300000}/, /(?:a{30000})*/, /a{100001}/])
            expect(misuseOf(() => fake.pattern(pattern))).toContain('over 100000 characters');
    });
});

describe('the seed of the environment', () => {
    function firstDraw(seed: string | undefined) {
        const run = { name: '\0' };
        const swaps = [swap(process.env, { MOCKSWAP_SEED: seed }), swap(currentTest, { find: () => run })];
        const value = currentStream().next();
        for (const swapped of swaps) swapped.restore();
        return value;
    }

    it('is 0 unless it is set, and is read without its spaces', () => {
        const [zero, seven] = ['0 \0', '7 \0'].map(text => new Stream(text).next());
        expect([undefined, '', ' ', '7', ' 7 '].map(firstDraw)).toEqual([zero, zero, zero, seven, seven]);
    });
});
