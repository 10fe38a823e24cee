import fc from 'fast-check';
import { matchers, Mock, verifyNoOtherCalls, verifyThat } from 'mockswap';
import { passes } from './thrown';

type Calls = number[][];

const same = (a: number[] | undefined, b: number[]) => a?.join() === b.join();
const count = (calls: Calls, args: number[]) => calls.filter(call => same(call, args)).length;

/** What each check is given, and what it means. */
const MEANINGS: Record<string, (calls: Calls, n: number, args: number[]) => [given: unknown[], holds: boolean]> = {
    wasCalled: (calls, n) => [[n - 1], calls.length === n - 1],
    wasCalledOnce: calls => [[], calls.length === 1],
    wasCalledAtLeastOnce: calls => [[], calls.length > 0],
    wasNotCalled: calls => [[], calls.length === 0],
    wasCalledWith: (calls, _, args) => [args, count(calls, args) > 0],
    wasCalledOnceWith: (calls, _, args) => [args, calls.length === 1 && same(calls[0], args)],
    wasCalledTimesWith: (calls, n, args) => [[n - 1, ...args], count(calls, args) === n - 1],
    wasNotCalledWith: (calls, _, args) => [args, count(calls, args) === 0],
    wasNthCalledWith: (calls, n, args) => [[n, ...args], same(calls[n - 1], args)],
    wasLastCalledWith: (calls, _, args) => [args, same(calls.at(-1), args)],
};

describe('a check on any calls, of a function or of a verifier', () => {
    const args = fc.constantFrom<number[]>([], [0], [0], [1], [0, 1]);
    const situation = fc.record({
        calls: fc.array(args, { maxLength: 3 }),
        asked: fc.constantFrom('function', 'verifier', 'filtered', 'strict'),
        n: fc.integer({ min: 1, max: 3 }),
        wanted: args,
    });

    for (const [name, meaning] of Object.entries(MEANINGS)) {
        it(`${name} means what it says, and its negation never agrees`, () => {
            const property = fc.property(situation, ({ calls, asked, n, wanted }) => {
                const mailer = Mock.auto();
                const { send } = mailer.mock;
                for (const call of calls) send(...call);
                const subject = {
                    function: () => send,
                    verifier: () => mailer.withFunction('send'),
                    filtered: () => mailer.withFunction('send').withParameters(0),
                    strict: () => mailer.withFunction('send').withParameters(0).strict(),
                }[asked]();
                const chosen = asked === 'filtered' || asked === 'strict' ? calls.filter(c => same(c, [0])) : calls;
                const [given, meant] = meaning(chosen, n, wanted);
                const holds = meant && (asked !== 'strict' || chosen.length === calls.length);

                const { compare, negativeCompare } = (matchers as any)[name]();
                expect(negativeCompare(subject, ...given).pass).toBe(!holds);
                expect(passes(() => verifyNoOtherCalls(mailer))).toBe(calls.length === 0);
                expect(compare(subject, ...given).pass).toBe(holds);
                expect(passes(() => (verifyThat(subject) as any)[name](...given))).toBe(holds);
                ((holds ? expect(subject) : expect(subject).not) as any)[name](...given);
            });
            fc.assert(property, { seed: 3 });
        });
    }
});
