import { Mock, swap } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

const nine = () => 9;

describe('a mock that makes up its members, as replacements', () => {
    it("leaves the target's iterators and conversions", () => {
        class List {
            *[Symbol.iterator]() {}
            async *[Symbol.asyncIterator]() {}
            size() {}
        }
        const list = new List();
        swap(list, Mock.auto<List>().mock);
        expect(Reflect.ownKeys(list)).toEqual(['size']);
    });
});

describe('replacements', () => {
    it("from an instance are its methods, also those under the user's symbols", () => {
        const [NAMED, UNNAMED] = [Symbol('not mockswap.'), Symbol()];
        class Fake {
            [NAMED]() {}
            [UNNAMED]() {}
            [Symbol.for('mockswap.mark')]() {}
            get [Symbol.for('getter')]() {
                return nine;
            }
            run() {}
        }
        const target = {};
        swap(target, Object.defineProperty(new Fake(), 'hidden', { value: nine }));
        expect(Reflect.ownKeys(target)).toEqual(['run', NAMED, UNNAMED]);
    });

    it('from a class are its statics, without those that every function has', () => {
        const statics = ['length', 'name', 'arguments', 'caller', 'open'].map(name => [name, { value: nine }]);
        const target = {};
        swap(target, Object.defineProperties(class {}, Object.fromEntries(statics)));
        expect(Object.keys(target)).toEqual(['open']);
    });

    it('from a literal are only the ones that it lists', () => {
        const target = {};
        swap(target, Object.defineProperty({ run: nine }, Symbol('hidden'), { value: nine }));
        expect(Reflect.ownKeys(target)).toEqual(['run']);
    });

    it('are shown with an example where they are none', () => {
        expect(misuseOf(() => swap({}, [] as any))).toContain('but got [].\nFor example: import * as clock');
    });

    it('may repeat a fixed constant, but no fixed function, and add no name', () => {
        const target = Object.defineProperties({}, { limit: { value: 1 }, run: { value: nine } });
        swap(target, { limit: 1 });
        expect(misuseOf(() => swap(target, { run: nine }))).toContain('neither configurable nor writable');
    });

    it('name a recorded function after a string key, unless it has a name', () => {
        const fns = [Mock.fn(), Mock.fn(), Mock.fn(undefined, { name: 'own' })];
        swap({}, { send: fns[0], [Symbol('key')]: fns[1], other: fns[2] });
        expect(fns.map(fn => fn.getMockName())).toEqual(['send', 'Mock.fn()', 'own']);
    });
});

describe('a target', () => {
    it('that converts values as they are assigned gets them assigned', () => {
        const stored: Record<PropertyKey, unknown> = { MODE: 'real', DEBUG: 'on' };
        const converting = new Proxy({} as any, {
            get: (_, key) => stored[key],
            set: (_, key, value) => ((stored[key] = value), true),
            deleteProperty: (_, key) => delete stored[key],
        });
        swap(converting, { MODE: 'fake', DEBUG: undefined });
        expect(stored).toEqual({ MODE: 'fake' });
        expect('DEBUG' in stored).toBe(false);
    });

    it('that ignores the new value is refused with the way around', () => {
        const stubborn = new Proxy({ run: nine }, { get: () => nine });
        expect(misuseOf(() => swap(stubborn, { run: () => 1 }))).toContain(
            'Swap the property that holds this object instead.',
        );
    });

    it('that is a function is told from its instances and from its module', () => {
        class Clock {
            hour() {}
        }
        expect(misuseOf(() => swap(Clock, { hour: nine } as any))).toContain(
            'it is a member of the instances of [class Clock]',
        );
        expect(misuseOf(() => swap(nine, { default: nine } as any))).toContain("import * as module from './module'");
        const plain: any = { prototype: { hour: 1 } };
        swap(plain, { hour: 2 });
        expect(plain.hour).toBe(2);
    });
});

describe('the export patch', () => {
    const staysOpen = (target: object, descriptor: object) =>
        Object.getOwnPropertyDescriptor(Object.defineProperty(target, 'hour', descriptor), 'hour')!.configurable;
    const getter = { get: nine, enumerable: true };

    it('keeps the getters of a marked module open, whatever it inherits from', () => {
        const instance = () => new (class {})();
        const marks = [{ __esModule: true }, { [Symbol.toStringTag]: 'Module' }, {}];
        expect(marks.map(mark => staysOpen(Object.assign(instance(), mark), getter))).toEqual([true, true, false]);
        expect([staysOpen(Object.create(null), getter), staysOpen(() => {}, getter)]).toEqual([true, false]);
    });

    it('leaves a value that says whether it is writable', () => {
        expect(staysOpen({ [Symbol.toStringTag]: 'Module' }, { value: 1, enumerable: true, writable: false })).toBe(
            false,
        );
    });

    it("leaves bad arguments to the language's own error", () => {
        const messageOf = (define: any, ...args: unknown[]) => thrownBy(() => define(...args)).message;
        expect(messageOf(Object.defineProperty, {}, 'hour', null)).toBe(
            messageOf(Reflect.defineProperty, {}, 'hour', null),
        );
        expect(messageOf(Object.defineProperty, {}, 'hour')).toBe(messageOf(Reflect.defineProperty, {}, 'hour'));
    });
});
