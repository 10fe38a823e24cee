import { explain, m, Mock, swap, verifyInOrder, verifyThat, when } from 'mockswap';
import { failureOf, misuseOf, passes } from '../verify/thrown';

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

describe("a chain's handle", () => {
    it('has the first steps as its members', () => {
        const db = chain();
        db.mock.select(1).from(2);
        db.mock(3)(4);
        expect([db.members, { ...db.functionCallLookup }]).toEqual([['select'], { select: [[1]] }]);
    });

    it('sets a property up with a setter too', () => {
        const db = chain();
        const set = Mock.fn();
        db.defineProperty('size', () => 1, set);
        db.mock.size = 2;
        verifyThat(set).wasCalledOnceWith(2);
    });

    it('records an assigned function itself', () => {
        const db = chain();
        db.mock.send = () => 1;
        verifyThat(db.withFunction('send')).wasNotCalled();
    });
});

describe('the name of a step', () => {
    it('has brackets for a call of a result, and the name that a swap gave the root', () => {
        const { mock } = Mock.chain<any>();
        swap({}, { client: mock });
        expect(mock.prefix('a')('b').suffix.getMockName()).toBe('client.prefix().suffix');
    });

    it('is cut at its start where the chain is long, and the label at its end', () => {
        let link = chain().mock;
        for (let step = 0; step < 30; step++) link = link.following;
        expect(link.getMockName()).toBe(`db...${'.following'.repeat(21)}`);
        expect(String(link)).toMatch(/^\[Chain db(\.following){8} \(14 more steps\) \.following.*\.\.\.\]$/);
    });

    it('is printed whole up to sixteen steps', () => {
        let link = chain().mock;
        for (let step = 0; step < 16; step++) link = link.a;
        expect([String(link), String(link.a)]).toEqual([
            `[Chain db${'.a'.repeat(16)}]`,
            `[Chain db${'.a'.repeat(8)} (1 more steps) ${'.a'.repeat(8)}]`,
        ]);
    });

    it('has brackets around a constructor only where that holds a call, and stops at itself', () => {
        const { mock } = chain();
        const holder: any = {};
        holder.link = mock.wrap(holder);
        expect([String(new mock.Query()), String(holder.link)]).toEqual([
            '[Chain new db.Query()]',
            '[Chain db.wrap({ link: [Chain db...] })]',
        ]);
    });
});

describe('a pattern', () => {
    it('matches an inner chain by all of its names', () => {
        const db = chain();
        const verifier = db.withChain((d: any) => d.where(d.ref('id')));
        db.mock.where(7);
        db.mock.where(db.mock.ref('id').desc());
        expect(failureOf(() => verifyThat(verifier).wasCalled())).toContain("wanted [Chain db.ref('id')]");
    });

    it('must start at its own parameter, and not at that of another chain', () => {
        let other: unknown;
        chain().when((d: any) => (other = d.select()));
        expect(misuseOf(() => chain().when(() => other))).toContain(
            'must return a link that starts at its own parameter',
        );
    });

    it('looks at the last chain alone', () => {
        const db = chain();
        db.mock.select(1);
        db.mock.select(2);
        const isLast = (id: number) =>
            passes(() => verifyThat(db.withChain((d: any) => d.select(id)).last()).wasCalled());
        expect([isLast(1), isLast(2)]).toEqual([false, true]);
    });

    it('is checked for a reserved name, whatever was called before it', () => {
        expect(misuseOf(() => chain().withChain((d: any) => d.select().tagName))).toContain(
            'stub it first: handle.when(pattern)',
        );
    });

    it('lists the other chains in a failure only where there are some', () => {
        const db = chain();
        const failure = () => failureOf(() => verifyThat(db.withChain((d: any) => d.select())).wasCalled());
        expect(failure()).toMatch(/was never called\.$/);
        for (let id = 0; id < 30; id++) db.mock.insert(id);
        expect(failure()).toMatch(/more chains/);
    });

    it('is narrowed by the arguments of a step in an order', () => {
        const db = chain();
        db.mock.from('users').limit(1);
        const step = (table: string, limit: number) =>
            verifyInOrder.step(
                db.withChain((d: any) => d.from(table).limit(m.anyNumber())),
                limit,
            );
        expect(failureOf(() => verifyThat(step('users', 2)).wasCalled())).toMatch(
            / at least once with \(2\)\.[^]*argument 1 is 1, wanted 2/,
        );
        expect(failureOf(() => verifyThat(step('posts', 1)).wasCalled())).toContain("is 'users', wanted 'posts'");
    });

    it('shows how to use it, where it is misused', () => {
        const db = chain();
        const verifier = db.withChain((d: any) => d.select());
        expect(misuseOf(() => verifier.nth(0))).toContain('For example: db.withChain(d => d.select()).nth(1)');
        expect(misuseOf(() => verifier.setter())).toContain('For example: withChain(d => d.style.color).setter()');
        expect(misuseOf(() => when(verifier))).toContain('[Verifier of a chain]');
        expect(misuseOf(() => db.when((d: any) => d).thenReturn(1))).toContain('write d => d(m.rest())');
        expect(misuseOf(() => db.when((d: any) => (d.size = 1)))).toContain("use handle.withSetter('code')");
    });
});

describe('a stub of an await', () => {
    it('reopens a step that an older stub for all calls would end', async () => {
        const db = chain();
        when(db.mock.select).isCalled.thenReturn('ended');
        db.when((d: any) => d.select(1)).thenResolve('awaited');
        expect([await db.mock.select(1), db.mock.select(2)]).toEqual(['awaited', 'ended']);
        expect(explain(db)).toContain('db.select(1): goes on to the await');
    });

    it("leaves the root's own answer, where it covers the whole chain", () => {
        const db = chain();
        when(db.mock).isCalled.thenReturn('called');
        db.when((d: any) => d).thenResolve('awaited');
        expect(explain(db)).toContain('has 2 stubs');
    });
});
