import { m } from 'mockswap';
import { differenceOf, matches } from '../verify/thrown';

describe('a hand-made asymmetric matcher', () => {
    it("borrows our equality, as Jasmine's do", () => {
        const among = {
            asymmetricMatch: (actual: unknown, tools: any) => tools.contains([{ id: m.anyNumber() }, 8], actual),
        };
        expect([{ id: 7 }, 8, { id: '7' }].map(value => matches(value, among))).toEqual([true, true, false]);
    });

    it("keeps its own equality if it has the mark of Jest's", () => {
        const alone = {
            $$typeof: Symbol.for('jest.asymmetricMatcher'),
            asymmetricMatch: (...given: unknown[]) => given.join() === '7',
        };
        expect([matches(7, alone), matches(8, alone)]).toEqual([true, false]);
    });

    it("is handed a tester for collections, after its own, if it takes testers as Vitest's do", () => {
        const answersOn = (a: unknown, b: unknown, more = {}) => {
            let answers: unknown[] = [];
            const asymmetricMatch = (_: unknown, testers: ((a: unknown, b: unknown) => unknown)[]) =>
                (answers = testers.map(test => test(a, b)));
            matches(1, { $$typeof: Symbol.for('jest.asymmetricMatcher'), asymmetricMatch, ...more });
            return answers;
        };
        const one = new Set([1]);
        const context = { getMatcherContext: () => ({ customTesters: [() => 'its own'] }) };
        expect([answersOn(one, new Set([1])), answersOn(one, new Set([2]), context)]).toEqual([
            [true],
            ['its own', false],
        ]);
        for (const other of [[1], 'a', null, {}]) expect(answersOn(one, other)).toEqual([undefined]);
    });

    it('is shown in its own words, where it has any', () => {
        const shown = (words: object) => differenceOf(1, { asymmetricMatch: () => false, ...words });
        expect([
            shown({}),
            shown({ toAsymmetricMatcher: () => 'Even' }),
            shown({ toString: () => 'Near', sample: [2] }),
        ]).toEqual([
            'argument 1 is 1, wanted <asymmetric matcher>',
            'argument 1 is 1, wanted Even',
            'argument 1 is 1, wanted Near([2])',
        ]);
    });
});

describe('one of our matchers', () => {
    it("describes itself to each runner's printer", () => {
        const matcher: any = m.not(1);
        expect([matcher.toAsymmetricMatcher(), matcher.jasmineToString()]).toEqual(['m.not(1)', 'm.not(1)']);
    });
});
