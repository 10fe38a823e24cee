import { m, Mock, restoreAll, swap } from 'mockswap';

describe('swap on an object', () => {
    it('replaces the named members and no others', () => {
        const config = { host: 'real', port: 80 };
        const swapped = swap(config, { host: 'fake' });
        expect(config).toEqual({ host: 'fake', port: 80 });
        swapped.restore();
        expect(config).toEqual({ host: 'real', port: 80 });
    });

    it('ends with its using block', () => {
        const config = { port: 80 };
        const swapped = swap(config, { port: 1 });
        swapped[Symbol.dispose]();
        expect(config.port).toBe(80);
    });

    it('takes null and undefined as values', () => {
        const config: Record<string, unknown> = { a: 1, b: 2 };
        swap(config, { a: null, b: undefined });
        expect(Object.entries(config)).toEqual([
            ['a', null],
            ['b', undefined],
        ]);
    });

    it('adds a member that is not there, and removes it again', () => {
        const config: { debug?: boolean } = {};
        const swapped = swap(config, { debug: true });
        expect(Object.entries(config)).toEqual([['debug', true]]);
        swapped.restore();
        expect('debug' in config).toBe(false);
    });

    it('replaces a member under a symbol', () => {
        const key = Symbol('key');
        const holder = { [key]: 1 };
        swap(holder, { [key]: 2 });
        expect(holder[key]).toBe(2);
    });

    it('leaves no own property where the method was inherited', () => {
        class Door {
            open() {
                return 'real';
            }
        }
        const door = new Door();
        const swapped = swap(door, { open: () => 'fake' });
        expect([door.open(), new Door().open()]).toEqual(['fake', 'real']);
        expect(Object.keys(door)).toEqual([]);
        swapped.restore();
        expect(Reflect.ownKeys(door)).toEqual([]);
    });

    it('reaches every instance through the prototype, and statics through the class', () => {
        class Door {
            static kind() {
                return 'real';
            }
            open() {
                return 'real';
            }
        }
        const door = new Door();
        swap(Door.prototype, { open: () => 'fake' });
        swap(Door, { kind: () => 'fake' });
        expect([door.open(), Door.kind()]).toEqual(['fake', 'fake']);
        expect(Object.keys(Door.prototype)).toEqual([]);
    });

    it('covers an accessor without running it', () => {
        const log: string[] = [];
        const holder = {
            get value() {
                log.push('get');
                return 1;
            },
            set value(_) {
                log.push('set');
            },
        };
        const swapped = swap(holder, { value: 2 });
        expect(holder.value).toBe(2);
        swapped.restore();
        expect(log).toEqual([]);
        expect(holder.value).toBe(1);
    });

    it('keeps a replacement that is a getter live, and does not run it itself', () => {
        const holder = { value: 0 };
        let reads = 0;
        swap(holder, {
            get value() {
                return ++reads;
            },
        });
        expect([holder.value, holder.value]).toEqual([1, 2]);
    });

    it('replaces a member of a sealed object', () => {
        const sealed = Object.seal({ value: 1 });
        const swapped = swap(sealed, { value: 2 });
        expect(sealed.value).toBe(2);
        swapped.restore();
        expect(sealed.value).toBe(1);
    });

    it('replaces a member of a sealed object that has no prototype', () => {
        const sealed = Object.seal(Object.assign(Object.create(null), { value: 1 }));
        swap(sealed, { value: 2 });
        expect(sealed.value).toBe(2);
    });

    it('goes through the setter of an accessor that cannot be redefined', () => {
        let stored = 1;
        const holder = Object.defineProperty({} as { value: number }, 'value', {
            get: () => stored,
            set: value => (stored = value),
        });
        const swapped = swap(holder, { value: 2 });
        expect(holder.value).toBe(2);
        swapped.restore();
        expect(holder.value).toBe(1);
    });

    it('restores the original even if the member was assigned or deleted meanwhile', () => {
        const config: { a?: number; b?: number } = { a: 1, b: 1 };
        const swapped = swap(config, { a: 2, b: 2 });
        config.a = 3;
        delete config.b;
        swapped.restore();
        expect(config).toEqual({ a: 1, b: 1 });
    });

    it('replaces and adds globals', () => {
        const real = globalThis.fetch;
        const fake = Mock.fn<typeof fetch>();
        const swapped = swap(globalThis, m.unsafe({ fetch: fake, answer: 42 }));
        expect([fetch === fake, (globalThis as any).answer]).toEqual([true, 42]);
        swapped.restore();
        expect([fetch === real, 'answer' in globalThis]).toEqual([true, false]);
    });

    it("replaces members of the language's own objects", () => {
        swap(Math, { random: () => 0.5 });
        swap(Date, { now: () => 7 });
        const seen = [Math.random(), Date.now()];
        restoreAll();
        expect(seen).toEqual([0.5, 7]);
        expect(Date.now()).toBeGreaterThan(7);
    });

    it("takes an instance's methods, a class's statics and a mock's members as replacements", () => {
        const api = { a: () => 0, b: () => 0, c: () => 0 };
        swap(
            api,
            new (class {
                a() {
                    return 1;
                }
            })(),
        );
        swap(
            api,
            class {
                static b() {
                    return 2;
                }
            },
        );
        const handle = Mock.create<typeof api>();
        handle.setupFunction('c', () => 3);
        swap(api, handle.mock);
        expect([api.a(), api.b(), api.c()]).toEqual([1, 2, 3]);
        expect(Object.keys(api)).toEqual(['a', 'b', 'c']);
    });

    it('pollutes no prototype through the name __proto__', () => {
        const holder = {};
        swap(holder, JSON.parse('{ "__proto__": { "polluted": true } }'));
        expect(['polluted' in holder, 'polluted' in {}]).toEqual([false, false]);
    });
});
