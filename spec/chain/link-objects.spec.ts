import { Mock, verifyThat } from 'mockswap';

const chain = (): any => Mock.chain({ name: 'db' });

const namesIn = (db: any) => db.chains.map((steps: any[]) => steps.map(({ name }) => name).join('.'));

describe("Jest's probe for a Jasmine spy", () => {
    it('finds nothing under calls.all, and is no chain', () => {
        const db = chain();
        expect([db.mock.calls.all, namesIn(db)]).toEqual([undefined, []]);
    });

    it('leaves other uses of those names steps', () => {
        const db = chain();
        db.mock.calls.count();
        db.mock.users.all();
        db.mock.calls().all();
        expect(namesIn(db)).toEqual(['calls.count', 'users.all', 'calls.all']);
    });
});

describe("a test's own read of a step", () => {
    it('is no chain, where it goes on to the mock state or the name', () => {
        const db = chain();
        db.mock.select.mock;
        db.mock.insert.getMockName;
        db.mock.update.valueOf;
        expect(namesIn(db)).toEqual(['update']);
    });

    it("leaves the code's own earlier read of the step before it", () => {
        const db = chain();
        const { users } = db.mock;
        db.mock.other();
        verifyThat(users.find).wasNotCalled();
        expect(namesIn(db)).toEqual(['users', 'other']);
    });
});

describe('call, apply and bind on a link', () => {
    it("are a function's own for no receiver or the right one, and else steps", () => {
        const db = chain();
        db.mock.a.call(null, 1);
        db.mock.b.call();
        db.mock.c.call({});
        db.mock.call(db.mock);
        db.mock.d().call(db.mock.d);
        db.mock.e.call('first')(undefined);
        expect(namesIn(db).filter((names: string) => names !== 'd')).toEqual([
            'a',
            'b.call',
            'c.call',
            'call',
            'd.call',
            'e.call.',
        ]);
    });
});

describe('a link as an object', () => {
    it('takes a plain definition as an assignment, and no other', () => {
        const { mock } = chain();
        const descriptors = [{ value: 1 }, { get() {} }, { value: 1, configurable: false }];
        expect(descriptors.map(descriptor => Reflect.defineProperty(mock, 'size', descriptor))).toEqual([
            true,
            false,
            false,
        ]);
        expect(Object.getOwnPropertyDescriptor(mock, 'size')).toEqual({
            value: 1,
            writable: true,
            enumerable: true,
            configurable: true,
        });
    });

    it('can be neither frozen nor given a prototype', () => {
        const { mock } = chain();
        expect([Reflect.preventExtensions(mock), Reflect.setPrototypeOf(mock, null)]).toEqual([false, false]);
    });

    it('keeps a link that was only read through a deletion', () => {
        const { mock } = chain();
        const { users } = mock;
        delete mock.users;
        delete mock.unread;
        expect(mock.users === users).toBe(true);
    });

    it('takes its own link back as if nothing had been assigned, and another as a value', () => {
        const { mock } = chain();
        const { users, posts } = mock;
        mock.users = 1;
        Object.assign(mock, { users, other: posts });
        expect([Object.keys(mock), mock.users === users, mock.other === posts]).toEqual([['other'], true, true]);
    });

    it('has nothing under a symbol, and prints by its label in each way', () => {
        const { mock } = chain();
        expect([mock[Symbol()], mock[Symbol.for('mockswap.unknown')], mock.toLocaleString()]).toEqual([
            undefined,
            undefined,
            '[Chain db]',
        ]);
    });

    it('is turned into text by its label, unless that very way is stubbed', () => {
        const db = chain();
        db.when((d: any) => d.valueOf()).thenReturn(7);
        expect([db.mock + 1, db.mock.toJSON()]).toEqual([8, '[Chain db]']);
    });
});
