import { Mock, verifyThat } from 'mockswap';
import { failureOf, misuseOf } from '../verify/thrown';

const open = (value: unknown) => ({ value, writable: true, enumerable: true, configurable: true });

class Service {
    static open() {}
    run() {
        return 'real';
    }
}

describe('a field that is set up as a property', () => {
    it('is assigned as a field again after a reset, on the mock or on an heir', () => {
        const handle: any = Mock.of({ size: 1 });
        handle.setupProperty('size', 2);
        handle.reset();
        const heir = Object.create(handle.mock);
        heir.size = 3;
        handle.mock.size = 4;
        const { set } = Object.getOwnPropertyDescriptor(handle.mock, 'size')!;
        expect([Object.getOwnPropertyDescriptor(heir, 'size'), handle.mock.size]).toEqual([open(3), 4]);
        set!(5);
        expect(handle.mock.size).toBe(5);
    });

    it('takes no assignment where it was read-only', () => {
        const handle: any = Mock.create();
        Object.defineProperty(handle.mock, 'size', { value: 1, configurable: true });
        handle.defineProperty('size', () => 2);
        expect(handle.mock.size).toBe(2);
        const spied: any = Mock.of({});
        Object.defineProperty(spied.mock, 'size', { value: 1, configurable: true });
        spied.setupProperty('size', 2);
        spied.reset();
        spied.mock.size = 3;
        expect(spied.mock.size).toBe(1);
    });

    it('is refused on a frozen mock', () => {
        const handle: any = Mock.create({ name: 'users' });
        Object.freeze(handle.mock);
        expect(misuseOf(() => handle.setupProperty('size'))).toBe(
            "Can't set up users.size: the mock is frozen, or the language fixes that name.\nSet a member up before the code under test freezes the mock.",
        );
    });
});

describe('given members', () => {
    it('are listed fields, setters alone and async functions as they were given', () => {
        const set = Mock.fn();
        const handle: any = Mock.auto<any>(
            Object.defineProperty({ size: 1, async load() {} }, 'note', { set, enumerable: true }),
        );
        handle.mock.note = 2;
        handle.setupFunction('load');
        expect([Object.keys(handle.mock), set.mock.calls.length, handle.mock.load() instanceof Promise]).toEqual([
            ['size', 'load', 'note'],
            1,
            true,
        ]);
    });

    it('are a recorded function itself, unless that goes over a real method', () => {
        const run = Mock.fn(() => 'given');
        const [auto, of] = [Mock.auto<Service>({ run }), Mock.of(Service, { overrides: { run } })];
        expect([auto.mock.run === run, of.mock.run === run, auto.mock.run(), of.mock.run()]).toEqual([
            true,
            false,
            'given',
            'given',
        ]);
    });

    it('make up no getter', () => {
        const handle: any = Mock.auto();
        expect(failureOf(() => verifyThat(handle.withGetter('size')).wasCalled())).toContain('was never set up');
    });

    it('are for the mocked class alone, and its statics for no instance', () => {
        class Inner {
            run() {
                return 'inner';
            }
        }
        class Outer extends Service {
            static Inner = Inner;
        }
        const overrides: any = { run: () => 'given', open: () => 'static' };
        const { mockConstructor: Mocked }: any = Mock.of(Outer, { perInstance: true, overrides });
        class Child extends Mocked {
            run() {
                return 'child';
            }
        }
        expect([new Mocked.Inner().run(), new Mocked().open, new Child().run()]).toEqual([
            undefined,
            undefined,
            'child',
        ]);
    });
});
