import { MisuseError, Mock, VerificationError } from 'mockswap';
import { misuseOf } from '../verify/thrown';

describe('bad options', () => {
    const real = { find() {} };
    const CASES: [() => unknown, string][] = [
        [() => Mock.auto({}, { strct: true } as any), "Mock.auto has no option 'strct'. Did you mean 'strict'?"],
        [() => Mock.of(real, { CALLTHRU: true } as any), "Mock.of has no option 'CALLTHRU'. It has"],
        [() => Mock.of(real, { CALLTHROUGH: 1 } as any), "has no option 'CALLTHROUGH'. Did you mean 'callThrough'?"],
        [() => Mock.fn(undefined, { strict: true } as any), "Mock.fn has no option 'strict'. It has 'name', "],
        [() => Mock.spy(real, { toString: 1 } as any), "Mock.spy has no option 'toString'."],
        [() => Mock.of(real, { deep: 1 } as any), "The option 'deep' of Mock.of must be true or false, but got 1."],
        [() => Mock.auto({}, { name: 1 } as any), "The option 'name' of Mock.auto must be a string, but got 1."],
        [() => Mock.of(real, { overrides: null } as any), "'overrides' of Mock.of must be an object, but got null."],
        [() => Mock.of(real, { only: 'find' } as any), "a list of names or globs, such as ['get*'], but got 'find'."],
        [
            () => Mock.fn(undefined, 'hour' as any),
            "The options of Mock.fn are an object ({ name, snapshotArgs, callSites, timestamps }), but got 'hour'.",
        ],
    ];
    for (const [make, text] of CASES) {
        it(`are refused with: ${text}`, () => {
            expect(misuseOf(make)).toContain(text);
        });
    }

    it('do not include one that is undefined', () => {
        expect(Mock.of(real, { only: undefined }).members).toEqual(['find']);
    });
});

describe('a name that is not there', () => {
    const adviceOn = (name: string, members: string[]) =>
        misuseOf(() => Mock.of(Object.fromEntries(members.map(key => [key, () => 1])), { only: [name] }))
            .split('\n')[0]!
            .split('selects nothing. ')[1];

    it('gets the nearest names, at most three', () => {
        expect(adviceOn('fnd', ['found', 'find'])).toBe("Did you mean 'find'?");
        expect(adviceOn('get', ['set', 'let', 'bet', 'met'])).toBe("Did you mean 'set' or 'let' or 'bet'?");
    });

    it('may be two edits away, or a third of its length', () => {
        expect([adviceOn('abxx', ['abcd']), adviceOn('axxx', ['abcd'])]).toEqual([
            "Did you mean 'abcd'?",
            "It has 'abcd'.",
        ]);
        expect(adviceOn('xxxdefghi', ['abcdefghi'])).toBe("Did you mean 'abcdefghi'?");
        expect(adviceOn('xxabc', ['abc'])).toBe("Did you mean 'abc'?");
    });

    it('otherwise gets the first twelve names, or word that there are none', () => {
        expect(adviceOn('unrelated', [...'BCFGHIJKMOPQSV'])).toBe(
            "It has 'B', 'C', 'F', 'G', 'H', 'I', 'J', 'K', 'M', 'O', 'P', 'Q' and 2 more.",
        );
        expect(adviceOn('find', [])).toBe('It has none.');
    });
});

describe('the two error classes', () => {
    it('are told apart by instanceof and by name', () => {
        const [misuse, failure] = [new MisuseError('a'), new VerificationError('b')];
        expect([String(misuse), String(failure)]).toEqual(['MisuseError: a', 'VerificationError: b']);
        const candidates: unknown[] = [misuse, failure, new Error(), null];
        expect(candidates.map(error => error instanceof MisuseError)).toEqual([true, false, false, false]);
    });

    it('can be extended', () => {
        class Mine extends MisuseError {}
        expect([new Mine() instanceof Mine, new Mine() instanceof MisuseError]).toEqual([true, true]);
        expect(new MisuseError() instanceof Mine).toBe(false);
    });
});
