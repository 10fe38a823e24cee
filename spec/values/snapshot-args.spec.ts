import { getCalls, m, Mock, verifyThat } from 'mockswap';
import { passes } from '../verify/thrown';

function snapshotOf<T>(value: T): T {
    const save = Mock.fn(undefined, { snapshotArgs: true });
    save(value);
    return getCalls(save)[0]!.args[0];
}

describe('an argument that changes after the call', () => {
    it('is seen changed by default', () => {
        const [save, row] = [Mock.fn(), { state: 'new' }];
        save(row);
        row.state = 'sent';
        expect(save).wasCalledOnceWith({ state: 'sent' });
    });

    class Row {
        state = 'new';
    }
    const CHANGES: Record<string, [make: () => any, change: (value: any) => unknown]> = {
        'a nested object': [() => ({ rows: [{ state: 'new' }] }), value => (value.rows[0].state = 'sent')],
        'an instance': [() => new Row(), row => (row.state = 'sent')],
        'a sparse array': [() => new Array(2), list => list.push(1)],
        "a map's value": [() => new Map([['a', new Row()]]), map => (map.get('a').state = 'sent')],
        "a map's key": [() => new Map([[new Row(), 1]]), map => ([...map.keys()][0].state = 'sent')],
        'a set': [() => new Set([new Row()]), set => ([...set][0].state = 'sent')],
        'a date': [() => new Date(1), date => date.setTime(2)],
        'an error': [() => new TypeError('a', { cause: new Row() }), error => (error.cause.state = 'sent')],
        'a typed array': [() => Uint8Array.of(1), array => (array[0] = 2)],
        'a buffer': [() => Uint8Array.of(1).buffer, buffer => (new Uint8Array(buffer)[0] = 2)],
        'a view': [() => new DataView(new ArrayBuffer(1)), view => view.setInt8(0, 2)],
        'a URL': [() => new URL('https://example.org'), url => (url.pathname = '/a')],
        'search parameters': [() => new URLSearchParams('a=1'), query => query.set('a', '2')],
        headers: [() => new Headers({ a: '1' }), headers => headers.set('a', '2')],
    };
    for (const [kind, [make, change]] of Object.entries(CHANGES)) {
        it(`is seen as it was with snapshotArgs: ${kind}`, () => {
            const [save, value] = [Mock.fn(undefined, { snapshotArgs: true }), make()];
            save(value);
            change(value);
            verifyThat(save).wasCalledWith(make());
            expect(passes(() => verifyThat(save).wasCalledWith(value))).toBe(false);
        });
    }
});

describe('a snapshot of the arguments', () => {
    it('is not what the implementation gets, and m.same still knows the original', () => {
        const row = {};
        const save = Mock.fn((given: object) => given, { snapshotArgs: true });
        expect(save(row)).toBe(row);
        verifyThat(save).wasCalledWith(m.same(row));
        verifyThat(save).wasNotCalledWith(m.same({}));
    });

    it('keeps functions, mocks and what it cannot read as they are', () => {
        const kept = [() => 1, Mock.auto().mock, Mock.of({ a: 1 }).mock, Promise.resolve(), /a/, null];
        expect(snapshotOf(kept).map((item, at) => item === kept[at])).toEqual([true, true, true, true, true, true]);
    });

    it('keeps a chain, which has made up no step for it', () => {
        const db = Mock.chain();
        expect([snapshotOf([db.mock])[0] === db.mock, db.chains]).toEqual([true, []]);
    });

    it('keeps an object whose state is out of sight', () => {
        const sealed = Object.create(URL.prototype);
        expect(snapshotOf(sealed) === sealed).toBe(true);
    });

    it('can be changed by the test, and leaves the original alone', () => {
        const row: { a: number; b?: number } = Object.freeze({ a: 1, b: 1 });
        const copy = snapshotOf(row);
        copy.a = 2;
        delete copy.b;
        expect([copy, row]).toEqual([{ a: 2 }, { a: 1, b: 1 }]);
    });

    it('answers its methods from the copied fields, and keeps a field that hides a #private getter', () => {
        class Cart {
            #secret = 1;
            count = 1;
            total() {
                return this.count;
            }
            get secret() {
                return this.#secret;
            }
            get broken(): number {
                throw new Error(`no ${this.#secret}`);
            }
        }
        const cart = Object.defineProperty(new Cart(), 'secret', { value: 5, enumerable: true });
        const copy = snapshotOf(cart);
        cart.count = 2;
        expect([copy.total(), { ...copy }] as unknown[]).toEqual([1, { count: 1, secret: 5 }]);
        expect(() => copy.broken).toThrow();
    });

    it('keeps cycles', () => {
        const node: any = {};
        node.self = node;
        const copy = snapshotOf(node);
        expect([copy === node, copy.self === copy]).toEqual([false, true]);
    });

    it('holds the value of a getter, and keeps one that throws', () => {
        let size = 1;
        const copy = snapshotOf({
            get size() {
                return size;
            },
            get broken() {
                throw new Error('no');
            },
        });
        size = 2;
        expect(copy.size).toBe(1);
        expect(() => copy.broken).toThrow();
    });

    it('can still be asked for #private state', () => {
        class Account {
            #balance = 1;
            get balance() {
                return this.#balance;
            }
            add(amount: number) {
                return (this.#balance += amount);
            }
        }
        const account = new Account();
        const copy = snapshotOf(account);
        account.add(1);
        expect([copy.balance, copy.add(0), Object.keys(copy)]).toEqual([1, 2, []]);
    });

    it('takes a value nested 10,000 deep', () => {
        let value = {};
        for (let level = 0; level < 10_000; level++) value = { value };
        const save = Mock.fn(undefined, { snapshotArgs: true });
        save(value);
        expect(save).wasCalledWith(value);
    });
});
