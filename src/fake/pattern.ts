import RandExp from 'randexp';
import { MisuseError } from '../values/errors';
import { print } from '../values/print';
import { currentStream, Stream } from './random';

/** `*`, `+` and `{n,}` repeat at most this many times more than they must. */
const MOST_EXTRA_REPEATS = 10;
const MOST_LENGTH = 100_000;
/** The sampler passes over lookarounds and `\b`, so each sample is tested, and drawn again if it fails. */
const MOST_ATTEMPTS = 1000;

/** An escape, a character class, the head of a named group or a lookbehind, or a character beyond 16 bits. */
const TOKEN =
    /\\[pPu]\{[^}]*\}|\\k<[^>]+>|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\((?:\?<[=!]|\?<[^>]+>|(?!\?))|[\u{10000}-\u{10ffff}]/gu;

function asEscapes(text: string): string {
    return `(?:${text
        .split('')
        .map(unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .join('')})`;
}

/** Some of the characters that a class matches, as the engine itself reads it. */
function alternativesFor(token: string, flags: string): string {
    const matcher = new RegExp(`^${token}$`, flags.replace(/[gy]/g, ''));
    const found: string[] = [];
    const last = /[uv]/.test(flags) ? 0x1ffff : 0xffff;
    for (let code = 0x20; code <= last && found.length < 64; code++) {
        const isSkipped = (code >= 0x7f && code < 0xa0) || (code >= 0xd800 && code < 0xe000);
        if (!isSkipped && matcher.test(String.fromCodePoint(code))) found.push(asEscapes(String.fromCodePoint(code)));
    }
    return found.length === 0 ? token : `(?:${found.join('|')})`;
}

/** The same pattern without the syntax that is newer than the sampler. */
function inOldSyntax({ source, flags }: RegExp): string {
    const groups: (string | undefined)[] = [];
    const isUnicode = /[uv]/.test(flags);
    return source.replace(TOKEN, token => {
        if (/^\(\?<[=!]/.test(token)) return '(?=';
        if (token.startsWith('(')) return groups.push(/<(.*)>/.exec(token)?.[1]) ? '(' : token;
        if (token.startsWith('\\k<') && groups.includes(token.slice(3, -1)))
            return `\\${groups.indexOf(token.slice(3, -1)) + 1}`;
        if (isUnicode && token.startsWith('\\u{')) return asEscapes(String.fromCodePoint(parseInt(token.slice(3), 16)));
        if (isUnicode && /^[\u{10000}-\u{10ffff}]/u.test(token)) return asEscapes(token);
        const isHard = /^\[\^|\\[pPu]\{|[\u{10000}-\u{10ffff}]/u.test(token) && (isUnicode || token.startsWith('['));
        return isHard ? alternativesFor(token, flags) : token;
    });
}

function cannotSample(pattern: RegExp, why: string): MisuseError {
    return new MisuseError(
        `fake.pattern can't make a string for ${print(pattern)}: ${why}.\n` +
            'Spell out what should be there, as in /[a-z]{5}/, or write your own generator: () => value',
    );
}

function createSampler(pattern: RegExp): RandExp {
    const counts = [...pattern.source.replace(/\\[pPu]\{[^}]*\}/g, '').matchAll(/\{(?:\d+,)?(\d+),?\}/g)];
    if (counts.some(([, count]) => Number(count) > MOST_LENGTH))
        throw cannotSample(pattern, `it repeats over ${MOST_LENGTH} times`);
    try {
        return Object.assign(new RandExp(inOldSyntax(pattern), pattern.ignoreCase ? 'i' : ''), {
            max: MOST_EXTRA_REPEATS,
        });
    } catch (error) {
        throw cannotSample(pattern, `the sampler doesn't know its syntax (${(error as Error).message})`);
    }
}

export function sampling(pattern: RegExp): () => string {
    const sampler = createSampler(pattern);
    // A copy, whose `lastIndex` is ours to reset.
    const judge = new RegExp(pattern);
    const draw = (stream: Stream): string => {
        sampler.randInt = (least, most): number => stream.between(least, most);
        for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            const text = sampler.gen();
            judge.lastIndex = 0;
            if (judge.test(text)) return text;
        }
        throw cannotSample(pattern, `it rejected ${MOST_ATTEMPTS} samples, so nothing or too little matches it`);
    };
    // To fail where the pattern is written. A stream of its own leaves the test's values as they were.
    draw(new Stream(''));
    return () => draw(currentStream());
}
