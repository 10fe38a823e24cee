import { getCalls, m, Mock, mocked, when } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

const rejectionOf = (promise: Promise<unknown>) =>
    promise.then(
        () => 'resolved',
        error => error,
    );

describe('the answers of when', () => {
    const error = new Error('busy');

    it('returns values in turn, and the last one for ever', () => {
        const next = Mock.fn();
        when(next).isCalled.thenReturn(1, 2, 3);
        expect([next(), next(), next(), next()]).toEqual([1, 2, 3, 3]);
    });

    it('returns undefined where no value is given', () => {
        const next = Mock.fn((): number | undefined => 1);
        when(next).isCalled.thenReturn();
        expect(next()).toBeUndefined();
    });

    it('resolves to values in turn', async () => {
        const next = Mock.fn();
        when(next).isCalled.thenResolve(1, 2);
        expect(await Promise.all([next(), next(), next()].map(promise => promise.then(String)))).toEqual([
            '1',
            '2',
            '2',
        ]);
    });

    it('throws', () => {
        const send = Mock.fn();
        when(send).isCalled.thenThrow(error);
        expect(thrownBy(send)).toBe(error);
    });

    it('rejects at each call, and not before', async () => {
        const send = Mock.fn();
        when(send).isCalled.thenReject(error);
        await new Promise(resolve => setTimeout(resolve));
        expect(await rejectionOf(send())).toBe(error);
    });

    it('returns this', () => {
        const builder = { add: Mock.fn() };
        when(builder.add).isCalled.thenReturnThis();
        expect(builder.add()).toBe(builder);
    });

    it('behaves like a function, which gets this and the arguments', () => {
        const counter = { base: 10, add: Mock.fn() };
        when(counter.add).isCalled.thenBehaveLike(function (a, b) {
            return this.base + a + b;
        });
        expect(counter.add(1, 2)).toBe(13);
    });

    const real = {
        base: 10,
        add(n: number) {
            return this.base + n;
        },
    };

    it('preserves the real function', () => {
        const { mock } = Mock.of(real);
        when(mock.add).isCalledWith(1).thenPreserve();
        expect<unknown>([mock.add(1), mock.add(2)]).toEqual([11, undefined]);
    });

    it("takes Mock.fn's implementation for the real function", () => {
        const double = Mock.fn((n: number) => 2 * n);
        when(double).isCalled.thenReturn(0);
        when(double).isCalledWith(2).thenPreserve();
        expect([double(1), double(2)]).toEqual([0, 4]);
    });

    it('wraps the real function, which keeps its this and is not recorded twice', () => {
        const { mock } = Mock.of(real);
        when(mock.add).isCalled.thenWrap((original, n) => -original(2 * n));
        expect([mock.add(1), getCalls(mock.add).length]).toEqual([-12, 1]);
    });

    it('wraps a real constructor', () => {
        class Point {
            constructor(public x: number) {}
        }
        const { mockConstructor } = Mock.of(Point);
        when(mockConstructor).isCalled.thenWrap((original, x) => original(x + 1));
        expect(new mockConstructor(1).x).toBe(2);
    });
});

describe('which stub answers', () => {
    it('is the oldest matching once, then the newest isCalledWith, then isCalled, then the implementation', () => {
        const find = Mock.fn((_id: unknown) => 'created');
        expect(find(7)).toBe('created');
        when(find).isCalledWith(m.anyNumber()).once.thenReturn('first once');
        when(find).isCalledWith(7).once.thenReturn('second once');
        when(find).isCalled.once.thenReturn('third once');
        when(find).isCalledWith(7).thenReturn('older');
        when(find)
            .isCalledWith(m.isOneOf([7, 8]))
            .thenReturn('newer');
        when(find).isCalledWith(8).thenReturn('newest');
        when(find).isCalled.thenReturn('replaced');
        when(find).isCalled.thenReturn('any');
        expect([7, 7, 7, 7, 8, 9].map(id => find(id))).toEqual([
            'first once',
            'second once',
            'third once',
            'newer',
            'newest',
            'any',
        ]);
    });

    it('keeps a once that does not match for later', () => {
        const find = Mock.fn();
        when(find).isCalledWith({ id: 1 }).once.thenReturn('a');
        when(find).isCalledWith({ id: 2 }).once.thenReturn('b');
        expect(find({ id: 2 })).toBe('b');
        when(find).isCalledWith({ id: 3 }).once.thenReturn('c');
        expect([3, 2, 1, 1].map(id => find({ id }))).toEqual(['c', undefined, 'a', undefined]);
    });

    it('uses each value after once for one call', () => {
        const next = Mock.fn(() => 0);
        when(next).isCalled.once.thenReturn(1, 2);
        expect([next(), next(), next()]).toEqual([1, 2, 0]);
    });

    it('counts the arguments, trailing undefined too', () => {
        const find = Mock.fn();
        when(find).isCalledWith().thenReturn('none');
        when(find).isCalledWith(undefined).thenReturn('one');
        when(find).isCalledWith(1, m.rest()).thenReturn('open');
        expect([find(), find(undefined), find(undefined, undefined), find(1, 2, 3)]).toEqual([
            'none',
            'one',
            undefined,
            'open',
        ]);
    });

    it('tells 0 from -0, and knows NaN', () => {
        const find = Mock.fn();
        when(find).isCalledWith(0).thenReturn('zero');
        when(find).isCalledWith(NaN).thenReturn('nan');
        expect([find(0), find(-0), find(NaN)]).toEqual(['zero', undefined, 'nan']);
    });

    it("is one order for when, Jest's spelling and setupFunction", () => {
        const counter = Mock.create<{ next(n: number): string }>();
        counter.setupFunction('next', () => 'set up');
        mocked(counter.mock.next).mockReturnValueOnce('jest once');
        when(counter.mock.next).isCalled.once.thenReturn('when once');
        when(counter.mock.next).isCalledWith(1).thenReturn('by argument');
        expect([1, 1, 1, 2].map(n => counter.mock.next(n))).toEqual([
            'jest once',
            'when once',
            'by argument',
            'set up',
        ]);
    });

    it('is not used up by our own look at a getter', () => {
        const box = Mock.auto<{ size: number }>({
            get size() {
                return 0;
            },
        });
        const getter = Object.getOwnPropertyDescriptor(box.mock, 'size')!.get!;
        when(getter).isCalled.once.thenReturn(1);
        when(getter).isCalled.thenReturn(2, 3);
        const look = () => JSON.stringify(box.mock);
        expect([look(), box.mock.size, look(), box.mock.size]).toEqual(['{"size":1}', 1, '{"size":2}', 2]);
    });
});

describe('when, misused', () => {
    const example = '\nFor example: when(users.mock.find).isCalledWith(7).thenResolve(ada)';
    const GIVEN: Record<string, [() => unknown, string]> = {
        'a real function': [
            () => function find() {},
            '[Function find], which is no mock. Make one with Mock.fn, Mock.auto, Mock.of or Mock.spy.',
        ],
        "a call's result": [() => 7, '7. Pass the function itself, without calling it.'],
        'a member that is not there': [
            () => undefined,
            'undefined. Pass the function itself, without calling it.\n' +
                'Mock.create has only the members that were set up, and Mock.of(Class) has no arrow-function fields: ' +
                'mock an instance, or use overrides.\nMock.auto makes up no name that other code probes for, such as then or onModuleInit: put it in the partial.',
        ],
        'a whole mock': [() => Mock.auto().mock, '[Mock], which is a whole mock. Give it one member.'],
        'a verifier': [
            () => Mock.auto().withFunction('find'),
            '[Verifier of find]. Give it the member itself: handle.mock.member.',
        ],
        "Jest's mock": [
            () => Object.assign(() => 1, { _isMockFunction: true }),
            "[Function], which is the runner's own mock. Make it with Mock.fn.",
        ],
        "Jasmine's spy": [
            () => Object.assign(() => 1, { and: {} }),
            "[Function], which is the runner's own mock. Make it with Mock.fn.",
        ],
    };
    for (const [kind, [make, text]] of Object.entries(GIVEN)) {
        it(`refuses ${kind}`, () => {
            expect(misuseOf(() => when(make() as any))).toBe(
                `when needs a recorded function, but got ${text}${example}`,
            );
        });
    }

    it('refuses to run a real function that is not there, and keeps the stubs as they were', () => {
        const { find } = Mock.auto({}, { name: 'users' }).mock;
        when(find).isCalled.thenReturn(1);
        expect(misuseOf(() => when(find).isCalled.thenPreserve())).toBe(
            'thenPreserve runs the real function, but users.find has none.\n' +
                'Make the mock from the real thing, with Mock.of(real) or Mock.spy(real), or use thenBehaveLike(fn).',
        );
        expect(misuseOf(() => when(find).isCalled.thenWrap(() => 2))).toContain('thenWrap runs the real function');
        expect(find()).toBe(1);
    });

    it('refuses a value where a function is needed', () => {
        const { isCalled } = when(Mock.fn());
        expect(misuseOf(() => isCalled.thenBehaveLike(7 as any))).toBe(
            'thenBehaveLike needs a function, but got 7.\nFor example: thenBehaveLike(id => ({ id })), or thenReturn(value)',
        );
        expect(misuseOf(() => isCalled.thenWrap(7 as any))).toBe(
            'thenWrap needs a function, but got 7.\nFor example: thenWrap((original, id) => original(id + 1))',
        );
    });
});
