import { Mock, proxyModule, registerMock, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

const real = () => 'real';
const fake = () => 'fake';

describe('replacements that have more members than the module', () => {
    const OFFERS: Record<string, () => object> = {
        'an instance': () =>
            new (class {
                hour() {
                    return 'fake';
                }
                extra() {}
            })(),
        'a class': () =>
            class {
                static hour = fake;
                static extra = fake;
            },
        'a compiled module': () => ({ __esModule: true, hour: fake, extra: fake }),
        'a namespace': () =>
            Object.defineProperty({ hour: fake, extra: fake }, Symbol.toStringTag, { value: 'Module' }),
        'a proxied module': () => proxyModule({ hour: fake, extra: fake }),
        'a mock': () => {
            const handle = Mock.create<any>();
            handle.setupFunction('hour', fake);
            handle.setupFunction('extra');
            return handle.mock;
        },
    };
    for (const [kind, make] of Object.entries(OFFERS)) {
        it(`replace those that it has, if they are ${kind}`, () => {
            const clock = { __esModule: true, hour: real, day: real };
            swap(clock, make());
            expect([clock.hour(), clock.day(), 'extra' in clock]).toEqual(['fake', 'real', false]);
        });
    }

    it('are a mistake in a literal, which then replaces nothing', () => {
        const clock = { __esModule: true, hour: real };
        expect(misuseOf(() => swap(clock, { hour: fake, houre: fake } as object))).toContain("no export named 'houre'");
        expect(clock.hour()).toBe('real');
    });

    it('are a mistake where none of them fits', () => {
        class Calendar {
            day() {}
        }
        const clock = { __esModule: true, hour: real };
        expect(misuseOf(() => swap(clock, new Calendar() as object))).toContain("no export named 'day'");
    });

    it('may be a mock of which none fits yet', () => {
        const [clock, handle] = [proxyModule({ hour: real }), Mock.create<any>()];
        handle.setupFunction('day');
        registerMock(clock, handle.mock);
        handle.setupFunction('hour', fake);
        expect(clock.hour()).toBe('fake');
    });
});

describe('replacements for an ordinary object', () => {
    const addedBy = (offer: object) => {
        const target = {};
        swap(target, offer);
        return Reflect.ownKeys(target);
    };

    it("add an instance's fields and methods, but not its constructor or what it hides", () => {
        class Clock {
            zone = 'UTC';
            hour() {}
        }
        expect(addedBy(Object.defineProperty(new Clock(), 'hidden', { value: 1 }))).toEqual(['zone', 'hour']);
    });

    it("add a function's statics, but not what every function has", () => {
        expect(addedBy(Object.assign(new Function(), { hour: fake }))).toEqual(['hour']);
    });

    it('add no mark of a module', () => {
        expect(addedBy({ __esModule: true, hour: fake })).toEqual(['hour']);
    });

    it('are refused where they are a tagged value', () => {
        const url = Object.defineProperty({ hour: fake }, Symbol.toStringTag, { value: 'ObjectURL' });
        expect(misuseOf(() => addedBy(url))).toContain('needs an object of replacements by name');
    });

    it('run an inherited accessor on the instance that has it', () => {
        class Thermostat {
            #degrees = 20;
            get degrees() {
                return this.#degrees;
            }
            set degrees(value) {
                this.#degrees = value;
            }
            get isWarm() {
                return this.#degrees > 20;
            }
            set boost(value: number) {
                this.#degrees += value;
            }
        }
        const room = { degrees: 0, isWarm: false, boost: 0 };
        swap(room, new Thermostat());
        room.degrees = 21;
        room.boost = 2;
        expect([room.degrees, room.isWarm]).toEqual([23, true]);
    });
});
