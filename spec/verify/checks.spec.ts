import { m, Mock, verifyThat } from 'mockswap';
import { calledWith, misuseOf, passes } from './thrown';

const NONE: unknown[][] = [];
const A = [['a']];
const ABA = [['a'], ['b'], ['a']];

const CASES: [check: string, given: unknown[], calls: unknown[][], holds: boolean][] = [
    ['wasCalled', [], NONE, false],
    ['wasCalled', [], ABA, true],
    ['wasCalled', [0], NONE, true],
    ['wasCalled', [0], A, false],
    ['wasCalled', [3], ABA, true],
    ['wasCalled', [2], ABA, false],
    ['wasCalled', [4], ABA, false],
    ['wasCalledOnce', [], A, true],
    ['wasCalledOnce', [], NONE, false],
    ['wasCalledOnce', [], ABA, false],
    ['wasCalledAtLeastOnce', [], A, true],
    ['wasCalledAtLeastOnce', [], ABA, true],
    ['wasCalledAtLeastOnce', [], NONE, false],
    ['wasNotCalled', [], NONE, true],
    ['wasNotCalled', [], A, false],
    ['wasCalledWith', ['a'], ABA, true],
    ['wasCalledWith', ['c'], ABA, false],
    ['wasCalledWith', [], A, false],
    ['wasCalledWith', [], [[]], true],
    ['wasCalledWith', ['a', undefined], A, false],
    ['wasCalledWith', ['a'], [['a', undefined]], false],
    ['wasCalledOnceWith', ['a'], A, true],
    ['wasCalledOnceWith', ['b'], A, false],
    ['wasCalledOnceWith', ['b'], ABA, false],
    ['wasCalledTimesWith', [2, 'a'], ABA, true],
    ['wasCalledTimesWith', [1, 'a'], ABA, false],
    ['wasCalledTimesWith', [3, 'a'], ABA, false],
    ['wasCalledTimesWith', [0, 'c'], ABA, true],
    ['wasNotCalledWith', ['c'], ABA, true],
    ['wasNotCalledWith', ['b'], ABA, false],
    ['wasNthCalledWith', [1, 'a'], ABA, true],
    ['wasNthCalledWith', [2, 'b'], ABA, true],
    ['wasNthCalledWith', [2, 'a'], ABA, false],
    ['wasNthCalledWith', [4, 'a'], ABA, false],
    ['wasLastCalledWith', ['a'], ABA, true],
    ['wasLastCalledWith', ['b'], ABA, false],
    ['wasLastCalledWith', [], NONE, false],
];

describe('each check, on verifyThat and on expect', () => {
    for (const [check, given, calls, holds] of CASES) {
        const asked = `${check}(${given.map(String).join(', ')})`;
        it(`${asked} ${holds ? 'holds' : 'fails'} after ${JSON.stringify(calls)}`, () => {
            const users = Mock.auto();
            for (const args of calls) users.mock.find(...args);
            for (const subject of [users.mock.find, users.withFunction('find')]) {
                expect(passes(() => (verifyThat(subject) as any)[check](...given))).toBe(holds);
                ((holds ? expect(subject) : expect(subject).not) as any)[check](...given);
            }
        });
    }
});

describe('a check on a verifier with parameters', () => {
    it('looks only at the calls that the verifier matches', () => {
        const users = Mock.auto();
        users.mock.find('a', 1);
        users.mock.find('b', 2);
        users.mock.find('a', 3);
        const ofA = users.withFunction('find').withParameters('a', m.anyNumber());
        expect(ofA).wasCalled(2);
        expect(ofA).wasNthCalledWith(2, 'a', 3);
        expect(ofA).wasNotCalledWith('b', 2);
        expect(ofA.strict()).not.wasCalled(2);
    });
});

describe('a check, misused', () => {
    const count = 'needs a whole number, 0 or more, but got';
    const MISUSES: [check: string, given: unknown[], text: string][] = [
        ['wasCalled', [-1], `wasCalled ${count} -1.\nFor example: wasCalled(2), or wasCalledWith(...args)`],
        ['wasCalled', [1.5], `wasCalled ${count} 1.5.\nFor example: wasCalled(2), or wasCalledWith(...args)`],
        ['wasCalledTimesWith', ['a'], `wasCalledTimesWith ${count} 'a'.\nFor example: wasCalledTimesWith(2, 'ada')`],
        [
            'wasNthCalledWith',
            [0],
            "wasNthCalledWith needs a whole number, from 1, but got 0.\nFor example: wasNthCalledWith(1, 'ada')",
        ],
        ...[
            ['wasCalledOnce', 'wasCalledOnceWith(...args)'],
            ['wasCalledAtLeastOnce', 'wasCalledWith(...args)'],
            ['wasNotCalled', 'wasNotCalledWith(...args)'],
            ['wasCalled', 'wasCalledTimesWith(times, ...args)'],
        ].map(([check, instead]): [string, unknown[], string] => [
            check!,
            check === 'wasCalled' ? [1, 'a'] : ['a'],
            `${check} does not look at arguments, but got ('a').\nTo check them, use ${instead}.`,
        ]),
    ];
    for (const [check, given, text] of MISUSES) {
        it(`refuses ${check}(${given.join(', ')}), under .not too`, () => {
            const send = calledWith(['a']);
            expect(misuseOf(() => (verifyThat(send) as any)[check](...given))).toBe(text);
            expect(misuseOf(() => (expect(send).not as any)[check](...given))).toBe(text);
        });
    }

    it('refuses what is no mock, at once and under .not', () => {
        const got = 'needs a recorded function or a verifier, but got 7. Pass the function itself, without calling it.';
        expect(misuseOf(() => verifyThat(7 as any))).toBe(
            `verifyThat ${got}\nFor example: verifyThat(mailer.mock.send).wasCalledOnce()`,
        );
        expect(misuseOf(() => expect(7).not.wasCalled())).toBe(
            `wasCalled ${got}\nFor example: expect(mailer.mock.send).wasCalledOnce(), or mailer.withFunction('send')`,
        );
    });
});
