import { Mock, verifyThat } from 'mockswap';
import { failureOf } from '../verify/thrown';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

class Service {
    static open() {}
    run() {
        return 'real';
    }
}

describe('the names in a mock', () => {
    it('are those of its methods and its class', () => {
        const handle: any = Mock.auto(
            {
                get size() {
                    return 1;
                },
            },
            { name: 'users' },
        );
        const { get } = Object.getOwnPropertyDescriptor(handle.mock, 'size')!;
        expect([handle.mock.find.name, get!.name === 'size', handle.mockConstructor.name]).toEqual([
            'find',
            false,
            'users',
        ]);
        const { mockConstructor }: any = Mock.auto();
        expect([mockConstructor.name, mockConstructor.getMockName()]).toEqual(['MockConstructor', 'the mocked class']);
    });

    it('are what Node prints', () => {
        const handle: any = Mock.of(Service);
        expect([handle, handle.mock, handle.mockConstructor].map(value => value[INSPECT]())).toEqual([
            '[Handle of Service]',
            '[Mock Service]',
            '[Mock function Service]',
        ]);
    });

    it('are none for what has none', () => {
        const renamed = Object.defineProperty(() => {}, 'name', { value: 7 });
        for (const fn of [renamed, (() => () => {})()])
            expect((Mock.of(fn).mock as any).getMockName()).toBe('Mock.fn()');
        const module = { [Symbol.toStringTag]: 'Module', run() {} };
        expect((Mock.of(module).mock.run as any).getMockName()).toBe('run');
        expect(
            (
                Mock.of(Object.assign(Object.create(null), { [Symbol.toStringTag]: 'Tag', run() {} })).mock as any
            ).run.getMockName(),
        ).toBe('Tag.run');
    });

    it('say that a function is called', () => {
        expect(failureOf(() => verifyThat(Mock.of(function send() {}).mock).wasCalled())).toContain(
            'send to be called',
        );
    });
});

describe('a mock as JSON', () => {
    it('has a toJSON of ours only for getters that are listed', () => {
        const hidden = new (class {
            get size() {
                return 1;
            }
        })();
        const mocks = [
            Mock.of({ run() {}, inner: {} }),
            Mock.of(hidden),
            Mock.of({
                get size() {
                    return 1;
                },
            }),
        ];
        expect(mocks.map(({ mock }) => 'toJSON' in mock)).toEqual([false, false, true]);
        const { mockConstructor, setupStaticProperty }: any = Mock.create();
        setupStaticProperty('size');
        expect('toJSON' in mockConstructor).toBe(false);
    });

    it('leaves out a getter that throws, and names a mock above it by its label', () => {
        const [outer, inner]: any[] = ['outer', 'inner'].map(name => Mock.create({ name }));
        outer.setupProperty('inner', inner.mock);
        outer.defineProperty('broken', () => JSON.parse('{'));
        inner.setupProperty('outer', outer.mock);
        expect(JSON.stringify(outer.mock)).toBe('{"inner":{"outer":"[Mock outer]"}}');
    });
});
