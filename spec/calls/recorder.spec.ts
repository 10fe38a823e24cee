import { explain, getCalls, handleOf, m, Mock, verifyInOrder, verifyThat, when } from 'mockswap';
import { calledWith, failureOf, misuseOf } from '../verify/thrown';

describe('the history', () => {
    it('keeps calls with any number of arguments, over many arrays', () => {
        const lists = Array.from({ length: 80 }, (_, at) =>
            Array.from({ length: at === 40 ? 2000 : at % 7 }, () => at),
        );
        expect(getCalls(calledWith(...lists)).map(({ args }) => args.length)).toEqual(
            lists.map(({ length }) => length),
        );
    });
});

describe('a stub by arguments', () => {
    it('must say which calls it is for', () => {
        expect(misuseOf(() => (when(Mock.fn()) as any).thenReturn)).toContain(
            'when(fn).thenReturn does not say which calls to stub.',
        );
    });

    it('is tried only against calls with its own first primitive', () => {
        const [fn, isTried] = [Mock.fn(), Mock.fn(() => true)];
        when(fn).isCalledWith(1, m.validates(isTried)).thenReturn('one');
        expect([fn(2, 0), isTried.mock.calls.length, fn(1, 0), fn(1, 0)]).toEqual([undefined, 0, 'one', 'one']);
    });
});

describe('a value that is no recorded function', () => {
    it('is told from a spied class, where it only extends one', () => {
        class Base {
            static open() {}
        }
        Mock.spy(Base);
        class Child extends Base {}
        expect(misuseOf(() => when(Child as any))).toContain('which is a whole mock');
    });
});

describe('the handle of an object that inherits from a spied one', () => {
    it("is the spy's, unless it is a mock itself", () => {
        class Service {
            run() {}
        }
        const [own, spy] = [Mock.of(Service), Mock.spy(Service)];
        expect([handleOf(new Service()) === spy, handleOf(own.mock) === own]).toEqual([true, true]);
    });
});

describe('a step of a step', () => {
    it('wants the arguments of both', () => {
        const send = calledWith([1]);
        const both = verifyInOrder.step(verifyInOrder.step(send, m.anyNumber()), 2);
        expect(failureOf(() => verifyThat(both).wasCalled())).toContain('with (m.anyNumber()) and with (2)');
        expect(explain(send)).toContain('send(1)');
    });
});
