import { getCalls, m, Mock, verifyThat } from 'mockswap';
import { misuseOf } from '../misuse-of';

function matches(actual: unknown, wanted: unknown) {
    return (m.or(wanted) as any).asymmetricMatch(actual);
}

class Money {
    #cents: number;
    constructor(cents: number) {
        this.#cents = cents;
    }
    get cents() {
        return this.#cents;
    }
}
class Token {
    #secret: string;
    constructor(secret: string) {
        this.#secret = secret;
    }
    reveal() {
        return this.#secret;
    }
}
const levels = new WeakMap<object, number>();
class Gauge {
    unit = 'bar';
    constructor(level: number) {
        levels.set(this, level);
    }
    get level() {
        return levels.get(this);
    }
}

describe('state that is in no property', () => {
    it('is compared through the getters that show it', () => {
        expect([matches(new Money(1), new Money(1)), matches(new Money(1), new Money(2))]).toEqual([true, false]);
        expect([matches(new Gauge(1), new Gauge(1)), matches(new Gauge(1), new Gauge(2))]).toEqual([true, false]);
    });

    it('makes an object equal only to itself, where nothing shows it', () => {
        const token = new Token('a');
        expect([matches(token, token), matches(token, new Token('b'))]).toEqual([true, false]);
        expect(matches({ token }, m.containingDeep({ token: new Token('b') }))).toBe(false);
    });

    it('is not supposed of a class that has no state, or whose text only mentions it', () => {
        class Ping {
            describe() {
                // this.#count
                return ['a.#b', /a.#b/, `#${1}`];
            }
        }
        expect(matches(new Ping(), new Ping())).toBe(true);
    });

    it('does not bring in a getter that works from the properties', () => {
        let reads = 0;
        class Row {
            id = 7;
            get stamp() {
                return `${this.id} ${reads++}`;
            }
        }
        expect(matches(new Row(), new Row())).toBe(true);
        expect(matches({ id: 7 }, m.objectContaining(new Row()))).toBe(true);
    });

    it("is not supposed from a word in a class's tag", () => {
        class Ids {
            next = 1;
            get [Symbol.toStringTag]() {
                return 'IdGenerator';
            }
        }
        expect(matches(new Ids(), new Ids())).toBe(true);
    });
});

describe('an instance as the wanted part', () => {
    class Origin {
        get x() {
            return 0;
        }
    }

    it('wants what its getters give', () => {
        const wanted = m.objectContaining(new Money(5));
        expect([{ cents: 5 }, new Money(5), new Money(6), {}].map(one => matches(one, wanted))).toEqual([
            true,
            true,
            false,
            false,
        ]);
        expect([{ x: 0 }, { x: 1 }].map(one => matches(one, m.objectContaining(new Origin())))).toEqual([true, false]);
        expect(matches(new Gauge(1), m.objectContaining(new Gauge(2)))).toBe(false);
        expect(matches([new Money(6)], m.containingDeep([new Money(5)]))).toBe(false);
    });

    it('is refused where it has nothing to look for', () => {
        expect(misuseOf(() => m.objectContaining(new Token('a')))).toContain('the properties to look for');
    });
});

describe('snapshotArgs', () => {
    class Tagged {
        size = 1;
        get [Symbol.toStringTag]() {
            return 'Tagged';
        }
    }
    class TaggedError extends Error {
        code = 1;
        get [Symbol.toStringTag]() {
            return 'TaggedError';
        }
    }
    function formOf(name: string) {
        const form = new FormData();
        form.append('name', name);
        return form;
    }
    function argumentsOf(..._: unknown[]) {
        // eslint-disable-next-line prefer-rest-params
        return arguments;
    }
    const CHANGES: Record<string, [make: () => object, change: (value: any) => unknown]> = {
        'a FormData': [() => formOf('ada'), form => form.set('name', 'bob')],
        'an instance with a tag': [() => new Tagged(), one => one.size++],
        'an error with a tag': [() => new TaggedError('no'), one => one.code++],
        'a pattern': [() => /a/g, pattern => pattern.exec('a')],
        'an arguments object': [() => argumentsOf(1), list => list[0]++],
        'state in a WeakMap': [() => new Gauge(1), gauge => levels.set(gauge, 2)],
    };
    for (const [name, [make, change]] of Object.entries(CHANGES)) {
        it(`does not see a later change to ${name}`, () => {
            const [save, value] = [Mock.fn(undefined, { snapshotArgs: true }), make()];
            save(value);
            change(value);
            verifyThat(save).wasCalledWith(make());
            verifyThat(save).wasNotCalledWith(value);
        });
    }

    it("keeps a FormData's files", () => {
        const [save, form] = [Mock.fn(undefined, { snapshotArgs: true }), formOf('ada')];
        form.append('photo', new File(['x'], 'ada.png'));
        save(form);
        verifyThat(save).wasCalledWith(form);
        expect(getCalls(save)[0]!.args[0].get('photo').name).toBe('ada.png');
    });
});

describe('a method that only looks as if it used #private state', () => {
    it('runs on the mock, and leaves the original alone', () => {
        class Counter {
            _privateCount = 0;
            add() {
                // this.#count
                this._privateCount++;
                return this.__privateGet(`it's a.#b`, /'a.#b/);
            }
            __privateGet(..._: unknown[]) {}
        }
        const literal = {
            _privateCount: 0,
            add() {
                this._privateCount++;
            },
        };
        for (const real of [new Counter(), literal]) {
            const { mock } = Mock.of(real, { callThrough: true });
            mock.add();
            expect([real._privateCount, mock._privateCount]).toEqual([0, 1]);
        }
    });
});
