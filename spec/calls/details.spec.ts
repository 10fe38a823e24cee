import { explain, getCalls, handleOf, m, Mock, verifyInOrder, verifyThat, when } from 'mockswap';
import { calledWith, failureOf, misuseOf, thrownBy } from '../verify/thrown';

describe("Jest's protocol", () => {
    it('gives the implementation for all calls', () => {
        const [first, second] = [() => 1, () => 2];
        const fn = Mock.fn(first);
        expect([Mock.fn().getMockImplementation(), fn.getMockImplementation()]).toEqual([undefined, first]);
        expect(fn.mockImplementation(second).mockReturnValueOnce(3).getMockImplementation()).toBe(second);
    });

    it('throws what mockThrow was given', () => {
        const fn = Mock.fn().mockThrow('always').mockThrowOnce('once');
        expect([thrownBy(fn), thrownBy(fn)]).toEqual(['once', 'always']);
    });

    it('sets the stubs aside for the body of withImplementation, however that ends', async () => {
        const fn = Mock.fn(() => 0);
        when(fn).isCalled.once.thenReturn(1);
        const nine = () => 9;
        expect(fn.withImplementation(nine, () => ({ value: fn() }))).toBe(fn);
        expect(await fn.withImplementation(nine, () => Promise.resolve().then(() => fn()))).toBe(fn);
        expect(thrownBy(() => fn.withImplementation(nine, () => JSON.parse('{'))).name).toBe('SyntaxError');
        expect(await fn.withImplementation(nine, () => Promise.reject('late')).catch(String)).toBe('late');
        fn();
        fn();
        expect(fn.mock.results.map(({ value }) => value)).toEqual([9, 9, 1, 0]);
    });

    it('refuses withImplementation without its two functions', () => {
        for (const args of [[7, () => {}], [() => {}]]) {
            expect(misuseOf(() => (Mock.fn() as any).withImplementation(...args))).toMatch(
                /^withImplementation needs a function.*\nFor example: fn\.withImplementation\(/,
            );
        }
    });

    it('lists the members of the mock state that Jest has, each open to change', () => {
        const { mock } = Mock.fn();
        expect(Object.keys(mock)).toEqual([
            'calls',
            'results',
            'contexts',
            'instances',
            'invocationCallOrder',
            'lastCall',
        ]);
        expect(Reflect.deleteProperty(mock, 'results')).toBe(true);
    });

    it('prints on its prototype as a function with no name', () => {
        expect(String(Object.getPrototypeOf(Mock.fn()))).toBe('[Mock function]');
    });
});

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
