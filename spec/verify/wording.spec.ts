import { addMatchers, explain, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { calledWith, failureOf, lines, misuseOf, passes } from './thrown';

describe('the table that addMatchers gives an expect', () => {
    let table: Record<string, any>;
    beforeEach(() => addMatchers({ extend: given => void (table = given) }));

    it('says whether the check holds, and covers no call under .not', () => {
        const send = calledWith([1]);
        const negated = table.wasCalled.call({ isNot: true }, send);
        expect([negated.pass, negated.message().split('\n')[0]]).toEqual([true, 'Expected send not to be called.']);
        expect(passes(() => verifyNoOtherCalls(send))).toBe(false);
        expect(table.wasCalled.call({ isNot: false }, send).pass).toBe(true);
        verifyNoOtherCalls(send);
    });

    it('throws for a misuse, which .not would otherwise turn into a pass', () => {
        expect(misuseOf(() => table.wasCalled.call({ isNot: true }, () => 1))).toContain('which is no mock');
    });

    it('works with no context', () => {
        const { wasCalled } = table;
        expect(wasCalled(calledWith([1])).pass).toBe(true);
    });

    it('is shown by example where there is no such expect', () => {
        expect(misuseOf(() => addMatchers({} as any))).toBe(
            "addMatchers needs Jest's or Vitest's expect, but got {}.\nFor example: addMatchers(expect), or addMatchers()",
        );
    });
});

describe('a long list', () => {
    const many = (count: number) => calledWith(...Array.from({ length: count }, (_, at) => [at]));

    it('counts the calls, steps or stubs that it leaves out', () => {
        const [send, never] = [many(12), calledWith()];
        expect(failureOf(() => verifyNoOtherCalls(send))).toContain('10. send(9)\n  ... 2 more calls');
        expect(failureOf(() => verifyInOrder(...new Array(12).fill(never)))).toContain('10. send\n  ... 2 more steps');
        for (let at = 0; at < 52; at++) when(never).isCalledWith(at).thenReturn(at);
        expect(explain(never)).toMatch(/\n {2}50\. [^\n]*\n {2}\.\.\. 2 more stubs$/);
    });
});

describe('a failure about one of several chains', () => {
    const db = () => {
        const handle = Mock.chain({ name: 'db' });
        handle.mock.find(1);
        handle.mock.find(2);
        return handle;
    };
    const headOf = (check: () => unknown) => failureOf(check).split('\n')[0]!;

    it('gives a count only where it is not 1', () => {
        const first = db()
            .withChain(d => d.find(2))
            .nth(1);
        expect(headOf(() => verifyThat(first).wasCalledOnce())).not.toContain('once');
        expect(headOf(() => verifyThat(first).wasCalled(2))).toContain('to be called 2 times');
    });
});

describe('a strict verifier', () => {
    it('keeps the remark on the closest call, which it does not allow either', () => {
        const mailer = Mock.auto({}, { name: 'mailer' });
        mailer.mock.send('bob');
        mailer.mock.send('eve');
        expect(
            failureOf(() => verifyThat(mailer.withFunction('send').withParameters('ada').strict()).wasCalled()),
        ).toContain(
            lines(
                "  1. ('bob')   <- closest: argument 1 is 'bob', wanted 'ada'",
                "  2. ('eve')   <- not allowed: argument 1 is 'eve', wanted 'ada'",
            ),
        );
    });
});

describe('a whole mock that is a function too', () => {
    it("stands for all its members' calls, as a class", () => {
        const service = Mock.of(
            class Service {
                run() {}
            },
        );
        service.mock.run();
        expect(passes(() => verifyNoOtherCalls(service.mockConstructor))).toBe(false);
    });

    it('stands for all its steps and stubs, as a chain', () => {
        const db = Mock.chain({ name: 'db' });
        db.when(d => d.select()).thenResolve([]);
        db.mock.select();
        expect(passes(() => verifyNoOtherCalls(db.mock))).toBe(false);
        expect(explain(db.mock)).toContain('has 1 stub and 1 call.');
    });
});

describe('explain', () => {
    it('keeps a name as it was given, and tells a thrown promise from a returned one', () => {
        const later = Mock.fn();
        when(later).isCalled.thenResolve(1);
        const fn = Mock.fn(undefined, { name: 'all the rest' });
        when(fn).isCalled.thenThrow(later());
        expect(fn).toThrow();
        expect(explain(fn)).toContain('all the rest has 1 stub');
        expect(explain(fn)).toContain('all the rest() threw Promise {}');
    });
});
