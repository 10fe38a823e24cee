import fc from 'fast-check';
import { MisuseError } from 'mockswap';
import { fake } from 'mockswap/fake';
import { misuseOf } from '../misuse-of';

const samples = (pattern: RegExp, count = 50) => fake.many(fake.pattern(pattern), count)();
const distinct = (pattern: RegExp) => [...new Set(samples(pattern, 300))].sort();

describe('fake.pattern', () => {
    const patterns = [
        /user_[a-z]{5}/,
        /^[\w.+-]+@[a-z\d-]+\.(com|org)$/,
        /[0-9a-f]{8}(-[0-9a-f]{4}){3}/gi,
        /\d\D\w\W\s\S./y,
        /^(?=.*\d)(?=.*[A-Z])[a-zA-Z\d]{8}$/,
        /\b(?!00)\d\d(?<!5)\b/,
        /(a)?(b|c)\2/,
        /(?:(a)|(b)|(c))(\d{4})\4/,
        /(?<digits>\d{3})-\k<digits>0/,
        /[а-я]{5}/,
        /[\u4e00-\u9fa5]{2}[éü]/,
        /a[\r\n\t]b/,
        /[^ -~]/,
        /[^]\/[\]\\^-]/,
        /\p{Lu}\p{Script=Greek}\P{L}/u,
        /😀{2}\u{1F680}[🌑-🌘]/u,
    ];
    for (const pattern of patterns) {
        it(`makes whole matches of ${pattern}`, () => {
            const whole = new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gy]/g, ''));
            expect(samples(pattern).filter(text => !whole.test(text))).toEqual([]);
            expect(pattern.lastIndex).toBe(0);
        });
    }

    it('reaches each choice', () => {
        expect(distinct(/a|[bc]d?/)).toEqual(['a', 'b', 'bd', 'c', 'cd']);
        expect(distinct(/(?:(a)|(b))\1\2/)).toEqual(['aa', 'bb']);
        expect(distinct(/[aé]/)).toEqual(['a', 'é']);
    });

    it('keeps a negated class to printable ASCII, letters included', () => {
        const text = samples(/[^,]{20}/).join('');
        expect(text).toMatch(/^[ -~]+$/);
        expect(text).toMatch(/[a-z]/);
    });

    it('repeats at most 10 times more than it must', () => {
        const range = (pattern: RegExp) => {
            const lengths = distinct(pattern).map(text => text.length);
            return [Math.min(...lengths), Math.max(...lengths)];
        };
        expect([/a*/, /a+/, /a{5,}/, /a{0,20}/].map(range)).toEqual([
            [0, 10],
            [1, 11],
            [5, 15],
            [0, 20],
        ]);
    });

    it('refuses, where it is written, an expression that nothing matches', () => {
        expect(misuseOf(() => fake.pattern(/a^b/))).toBe(
            "fake.pattern can't make a string for /a^b/: it rejected 1000 samples, so nothing or too little matches it.\n" +
                'Spell out what should be there, as in /[a-z]{5}/, or write your own generator: () => value',
        );
        for (const pattern of [/(?!a)a/, /[^\s\S]/])
            expect(misuseOf(() => fake.pattern(pattern))).toContain('rejected');
    });

    it('refuses an expression whose strings would fill the memory', () => {
        for (const pattern of [/a{1000000000}/, /((a{1000}){1000}){1000}/]) {
            expect(misuseOf(() => fake.pattern(pattern))).toContain('over 100000 characters long');
        }
    });

    it('refuses a string', () => {
        expect(misuseOf(() => fake.pattern('a+' as never))).toContain("needs a regular expression, but got 'a+'");
    });

    describe('of a random expression', () => {
        const ATOMS = [
            'a',
            'B',
            'é',
            '\\.',
            '.',
            '\\d',
            '\\W',
            '\\s',
            '\\n',
            '[a-f]',
            '[^a-z]',
            '[\\t\\x00]',
            '[α-γ_]',
        ];
        const ASSERTIONS = ['^', '$', '\\b', '\\B', '(?=a)', '(?!\\d)', '(?<=B)', '(?<!a)', '(a|b)\\1'];
        const repeat = fc.constantFrom('', '', '?', '*', '+?', '{2}', '{1,3}');
        const flags = fc.subarray(['g', 'i', 'm', 's', 'u', 'y']).map(chosen => chosen.join(''));
        const joined = (part: fc.Arbitrary<string>, by: string) =>
            fc.array(part, { minLength: 1, maxLength: 3 }).map(parts => parts.join(by));
        const repeated = fc.tuple(fc.constantFrom(...ATOMS), repeat).map(parts => parts.join(''));
        const expressions = (part: fc.Arbitrary<string>) => {
            const group = fc.tuple(joined(joined(part, ''), '|'), fc.constantFrom('', '?'));
            const source = joined(
                fc.oneof(
                    part,
                    group.map(([inside, times]) => `(${inside})${times}`),
                ),
                '',
            );
            return fc.tuple(source, flags).map(([text, chosen]) => new RegExp(`^${text}$`, chosen));
        };
        const rejected = (pattern: RegExp) => samples(pattern, 10).filter(text => !new RegExp(pattern).test(text));

        it('makes only matches, where there is no assertion', () => {
            const matches = fc.property(expressions(repeated), pattern => void expect(rejected(pattern)).toEqual([]));
            fc.assert(matches, { seed: 6, numRuns: 100 });
        });

        it('makes only matches or refuses, where there may be', () => {
            let sampled = 0;
            const parts = fc.oneof(repeated, fc.constantFrom(...ASSERTIONS));
            const matchesOrRefuses = fc.property(expressions(parts), pattern => {
                try {
                    expect(rejected(pattern)).toEqual([]);
                    sampled++;
                } catch (error) {
                    if (!(error instanceof MisuseError)) throw error;
                }
            });
            fc.assert(matchesOrRefuses, { seed: 6, numRuns: 100 });
            expect(sampled).toBeGreaterThan(50);
        });
    });
});
