import { handleOf, isMock, Mock, verifyNoOtherCalls, when } from 'mockswap';
import { failureOf } from '../verify/thrown';

class Counter {
    count = 0;
    reset = () => 'real reset';
    next() {
        return ++this.count;
    }
}

describe('Mock.of an object', () => {
    it('copies its fields and mocks its methods, arrow-function fields too', () => {
        const counter = Mock.of(new Counter());
        expect<unknown>([counter.mock.count, counter.mock.next(), counter.mock.reset()]).toEqual([
            0,
            undefined,
            undefined,
        ]);
        expect([counter.members, counter.mock instanceof Counter]).toEqual([['reset', 'next'], true]);
    });

    it('calls through on its own fields, not those of the original', () => {
        const real = new Counter();
        const { mock } = Mock.of(real, { callThrough: true });
        expect([mock.next(), mock.next(), real.count]).toEqual([1, 2, 0]);
    });

    it('keeps what only and inherited leave out', () => {
        expect(Mock.of(new Counter(), { only: ['next'] }).mock.reset()).toBe('real reset');
        expect(Mock.of(new Counter(), { inherited: false }).mock.next()).toBe(1);
    });

    it('takes a frozen object, and one with no prototype', () => {
        const real = Object.freeze(Object.assign(Object.create(null), { find: () => 1 }));
        const { mock } = Mock.of<{ find(): number }>(real);
        when(mock.find).isCalled.thenReturn(2);
        expect([mock.find(), real.find()]).toEqual([2, 1]);
    });

    it('takes the getters of a compiled module for its exports', () => {
        const exports = Object.defineProperties({} as { hour(): number; Counter: typeof Counter }, {
            __esModule: { value: true },
            hour: { enumerable: true, get: () => () => 9 },
            Counter: { enumerable: true, get: () => Counter },
        });
        const { mock } = Mock.of(exports);
        expect<unknown>([mock.hour(), new mock.Counter().next()]).toEqual([undefined, undefined]);
        expect(handleOf(mock.Counter).mock.next).wasCalledOnce();
    });

    it('iterates as empty until stubbed', async () => {
        const real = {
            *[Symbol.iterator]() {
                yield 1;
            },
            async *[Symbol.asyncIterator]() {
                yield 1;
            },
        };
        const { mock } = Mock.of(real);
        expect([[...mock], (await mock[Symbol.asyncIterator]().next()).done]).toEqual([[], true]);
    });

    it("calls a built-in's methods through on the original, which alone has the state", () => {
        const { mock } = Mock.of(new Map([['a', 1]]), { callThrough: true });
        expect([mock.get('a'), mock.size]).toEqual([1, 1]);
    });
});

describe('Mock.of a function', () => {
    const request = Object.assign(async (url: string) => `real ${url}`, { get: () => 'real get', retries: 2 });

    it("is a recorded function with the real one's members", async () => {
        const { mock } = Mock.of(request);
        expect<unknown>([await mock('/a').then(String), mock.get(), mock.retries, mock.length]).toEqual([
            'undefined',
            undefined,
            2,
            1,
        ]);
        expect(mock).wasCalledOnceWith('/a');
    });

    it('takes callThrough and statics', async () => {
        expect(await Mock.of(request, { callThrough: true }).mock('/a')).toBe('real /a');
        expect(Mock.of(request, { statics: false }).mock.get()).toBe('real get');
    });
});

describe('the option deep', () => {
    const makeClient = () => ({
        users: { find: () => 'real find', admin: new Counter() },
        request: Object.assign(() => 'real request', { get: () => 'real get' }),
    });

    it('is off by default', () => {
        const real = makeClient();
        expect(Mock.of(real).mock.users).toBe(real.users);
    });

    it('mocks nested objects and functions, which the one handle covers', () => {
        const client = Mock.of(makeClient(), { deep: true, name: 'client' });
        client.mock.users.admin.next();
        client.mock.request.get();
        expect(failureOf(() => verifyNoOtherCalls(client))).toContain(
            '1. client.users.admin.next()\n  2. client.request.get()',
        );
        client.clear();
        verifyNoOtherCalls(client);
    });

    it('keeps cycles and shared objects', () => {
        const shared = { find() {} };
        const real: any = { a: shared, b: shared };
        real.self = real;
        const { mock } = Mock.of<any>(real, { deep: true }) as any;
        expect([mock.self === mock, mock.a === mock.b, mock.a === shared]).toEqual([true, true, false]);
        expect(JSON.stringify(mock)).toBe('{"a":{},"b":{},"self":"[Mock]"}');
    });

    it('leaves built-in values and mocks as they are', () => {
        const real = {
            ...[
                [],
                new Date(),
                new Map(),
                /a/,
                Promise.resolve(),
                new Error(),
                Uint8Array.of(),
                Math,
                new URL('https://example.org'),
                [].values(),
                Mock.auto().mock,
                null,
            ],
        };
        const { mock } = Mock.of(real, { deep: true });
        expect(Object.keys(real).filter(key => mock[key as any] !== real[key as any])).toEqual([]);
    });

    it('goes into an instance of a class that has a tag of its own', () => {
        class Client extends Counter {
            readonly [Symbol.toStringTag] = 'Client';
        }
        expect(isMock(Mock.of({ client: new Client() }, { deep: true }).mock.client.next)).toBe(true);
    });

    it('takes an object nested 10,000 deep', () => {
        let real: any = { find() {} };
        for (let level = 0; level < 10_000; level++) real = { a: real };
        let { mock } = Mock.of<any>(real, { deep: true }) as any;
        while (mock.a) mock = mock.a;
        expect(isMock(mock.find)).toBe(true);
    });
});
