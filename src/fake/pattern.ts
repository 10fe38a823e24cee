import RandExp from 'randexp';
import { MisuseError } from '../errors/errors';
import { print } from '../values/print';
import { inOldSyntax } from './old-syntax';
import { currentStream, Stream } from './random';

/** `*`, `+` and `{n,}` repeat at most this many times more than they must. */
const MOST_EXTRA_REPEATS = 10;
const MOST_LENGTH = 100_000;
/** The sampler passes over lookarounds and `\b`, so each sample is tested, and drawn again if it fails. */
const MOST_ATTEMPTS = 1000;

/** A part of the sampler's syntax tree. */
interface Token {
    readonly stack?: Token[];
    readonly options?: Token[][];
    readonly value?: Token | number;
    readonly min?: number;
    readonly max?: number;
    readonly remember?: boolean;
    groupNumber?: number;
}

function partsOf({ stack, options, value }: Token): Token[] {
    return stack ?? options?.flat() ?? (typeof value === 'object' ? [value] : []);
}

function groupsIn(token: Token): Token[] {
    return [...(token.remember ? [token] : []), ...partsOf(token).flatMap(groupsIn)];
}

function meanLength(token: Token): number {
    const parts = partsOf(token);
    if (parts.length === 0) return 1;
    const { min = 1, max = 1, options } = token;
    const repeats = (min + (max === Infinity ? min + MOST_EXTRA_REPEATS : max)) / 2;
    return (repeats * parts.reduce((sum, part) => sum + meanLength(part), 0)) / (options?.length ?? 1);
}

function cannotSample(pattern: RegExp, why: string): MisuseError {
    return new MisuseError(
        `fake.pattern can't make a string for ${print(pattern)}: ${why}.\n` +
            'Spell out what should be there, as in /[a-z]{5}/, or write your own generator: () => value',
    );
}

function parse(pattern: RegExp): RandExp {
    try {
        return new RandExp(inOldSyntax(pattern), pattern.ignoreCase ? 'i' : '');
    } catch (error) {
        throw cannotSample(pattern, `the sampler doesn't know its syntax (${(error as Error).message})`);
    }
}

function createSampler(pattern: RegExp): RandExp {
    const sampler = parse(pattern);
    const { tokens } = sampler as unknown as { tokens: Token };
    if (meanLength(tokens) > MOST_LENGTH)
        throw cannotSample(pattern, `its strings are over ${MOST_LENGTH} characters long`);
    // The sampler would number the groups as it first meets them, which is wrong once it has skipped one.
    groupsIn(tokens).forEach((group, at) => (group.groupNumber = at));
    sampler.max = MOST_EXTRA_REPEATS;
    return sampler;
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
