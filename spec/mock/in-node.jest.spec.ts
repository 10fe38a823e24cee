import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { isMock, Mock, verifyNoOtherCalls } from 'mockswap';

describe('printing a mock', () => {
    it("is short under Node's printer, and records nothing", () => {
        const [auto, url, emitter] = [Mock.auto({}, { name: 'users' }), Mock.of(URL), Mock.of(new EventEmitter())];
        expect(
            [auto, auto.mock, auto.mock.find, url.mock, url.mockConstructor, emitter.mock].map(mock => inspect(mock)),
        ).toEqual([
            '[Handle of users]',
            '[Mock users]',
            '[Mock function users.find]',
            '[Mock URL]',
            '[Mock function URL]',
            '[Mock EventEmitter]',
        ]);
        verifyNoOtherCalls(auto, url, emitter);
    });

    it('works in a snapshot, and makes up no member', () => {
        const auto = Mock.auto();
        auto.mock.find;
        expect({ users: auto.mock }).toMatchInlineSnapshot(`
            {
              "users": {
                "find": [MockFunction find],
              },
            }
        `);
        expect(() => expect(auto.mock).toStrictEqual(Mock.auto().mock)).toThrow('find');
        expect(auto.members).toEqual(['find']);
    });
});

describe('a spy on fake timers', () => {
    it('leaves the real one that the runner put back', () => {
        const real = setTimeout;
        jest.useFakeTimers();
        const spy = Mock.spy(globalThis, { only: ['setTimeout'] });
        jest.useRealTimers();
        spy.restore();
        expect(setTimeout).toBe(real);
    });
});

describe('a dropped mock', () => {
    class Service {
        run(_given: unknown) {}
    }
    const collect = async () => {
        await new Promise(resolve => setTimeout(resolve));
        gc!();
    };

    it.each<[string, () => Service]>([
        ['Mock.fn', () => ({ run: Mock.fn() })],
        ['Mock.auto', () => Mock.auto<Service>().mock],
        ['Mock.of', () => new (Mock.of(Service, { callThrough: true, snapshotArgs: true }).mockConstructor)()],
        ['Mock.spy', () => Mock.spy(new Service()).mock],
    ])('of %s is collected with its arguments, after clearAll and isMock too', async (_kind, make) => {
        const refs = (() => {
            const [mock, argument] = [make(), {}];
            Mock.clearAll();
            mock.run(argument);
            isMock(mock);
            return [mock, mock.run, argument].map(value => new WeakRef(value));
        })();
        await collect();
        expect(refs.map(ref => ref.deref())).toEqual([undefined, undefined, undefined]);
    });

    it('leaves the heap where it was, 100,000 times over', async () => {
        await collect();
        const before = process.memoryUsage().heapUsed;
        for (let made = 0; made < 100_000; made++) {
            if (made % 10 === 0) Mock.auto<Service>().mock.run(made);
            else Mock.fn()(made);
        }
        await collect();
        // One kept mock is several hundred bytes.
        expect((process.memoryUsage().heapUsed - before) / 100_000).toBeLessThan(30);
    }, 60_000);
});
