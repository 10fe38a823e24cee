import { isMock, m, Mock, verifyThat } from 'mockswap';
import { misuseOf } from '../misuse-of';

const boom = new Error('boom');
const caught = async (link: unknown) => {
    try {
        return { resolved: await link };
    } catch (error) {
        return { rejected: error };
    }
};

describe("a chain's when", () => {
    it("answers by each step's arguments, from the root", () => {
        const db = Mock.chain();
        db.when(d => d.select('a').from('A')).thenReturn(1);
        db.when(d => d.select({ id: m.anyNumber() }).from(m.rest())).thenReturn(2);
        expect([db.mock.select('a').from('A'), db.mock.select({ id: 7 }).from('x', 'y')]).toEqual([1, 2]);
        const misses = [
            db.mock.select('b').from('A'),
            db.mock.select('a').from('B'),
            db.mock.select.from('A'),
            db.mock.with().select('a').from('A'),
            new db.mock.select('a').from('A'),
        ];
        expect(misses.every(isMock)).toBe(true);
    });

    it('takes the oldest once, else the newest match', () => {
        const db = Mock.chain();
        db.when(d => d.a(m.anything()).b()).thenReturn('old');
        db.when(d => d.a(1).b()).once.thenReturn('first');
        db.when(d => d.a(1).b()).once.thenReturn('second');
        db.when(d => d.a(1).b()).thenReturn('new');
        expect([2, 1, 1, 1].map(n => db.mock.a(n).b())).toEqual(['old', 'first', 'second', 'new']);
    });

    it('repeats the last value of a sequence', () => {
        const cursor = Mock.chain();
        cursor.when(c => c.rows().next()).thenReturn(1, 2);
        expect([0, 0, 0].map(() => cursor.mock.rows().next())).toEqual([1, 2, 2]);
    });

    it('throws, and records the call', () => {
        const db = Mock.chain();
        db.when(d => d.select().run()).thenThrow(boom);
        expect(() => db.mock.select().run()).toThrow(boom);
        verifyThat(db.withChain(d => d.select().run())).wasCalledOnce();
    });

    it("runs a function with the last step's arguments", () => {
        const prefix = Mock.chain();
        prefix.when(p => p('a')(m.rest())).thenBehaveLike((...parts) => parts.join('-'));
        expect(prefix.mock('a')('b', 'c')).toBe('b-c');
    });

    it('returns the link that the step was called on', () => {
        const res = Mock.chain();
        res.when(r => r.status(m.anyNumber())).thenReturnThis();
        expect(res.mock.status(404)).toBe(res.mock);
    });

    it('carries the chain on with thenPreserve', () => {
        const db = Mock.chain();
        db.when(d => d.table(m.anything())).thenThrow(boom);
        db.when(d => d.table('users')).thenPreserve();
        db.mock.table('users').drop();
        verifyThat(db.withChain(d => d.table('users').drop())).wasCalledOnce();
    });

    it('gives thenWrap the next link as the original', () => {
        const $ = Mock.chain();
        $.when(c => c('li').each(m.anyFunction())).thenWrap((original, visit) => (visit(0), original(visit)));
        const visit = Mock.fn();
        $.mock('li').each(visit).remove();
        verifyThat(visit).wasCalledOnceWith(0);
        verifyThat($.withChain(c => c('li').each(visit).remove())).wasCalledOnce();
    });

    it('keeps overlapping async wrappers in their own chains', async () => {
        const db = Mock.chain();
        db.when(d => d.table(m.anything()).open()).thenWrap(async original => {
            await null;
            original().close();
        });
        await Promise.all([db.mock.table('a').open(), db.mock.table('b').open()]);
        verifyThat(db.withChain(d => d.table('a').open().close())).wasCalledOnce();
    });

    it('gives a property its value', () => {
        const $ = Mock.chain();
        $.when(c => c('li').length).thenReturn(2, 3);
        $.when(c => c('p').length).once.thenReturn(undefined);
        $.when(c => c.broken).thenThrow(boom);
        expect([$.mock('li').length, $.mock('li').length, $.mock('p').length]).toEqual([2, 3, undefined]);
        expect(isMock($.mock('p').length)).toBe(true);
        expect(() => $.mock.broken).toThrow(boom);
    });

    it('answers a new', () => {
        const sdk = Mock.chain();
        const client = { region: 'eu' };
        sdk.when(s => new s.Client('eu')).thenReturn(client);
        expect(new sdk.mock.Client('eu')).toBe(client);
        expect(isMock(sdk.mock.Client('eu'))).toBe(true);
    });

    it('answers with another mock, which keeps its own history', async () => {
        const [pool, client] = [Mock.chain(), Mock.chain()];
        pool.when(p => p.take()).thenReturn(client.mock);
        pool.when(p => p.connect()).thenResolve(client.mock);
        pool.mock.take().query(1);
        (await pool.mock.connect()).query(2);
        expect(client.chains).toEqual([[{ name: 'query', args: [1] }], [{ name: 'query', args: [2] }]]);
        expect(pool.chains).toEqual([[{ name: 'take', args: [] }], [{ name: 'connect', args: [] }]]);
    });

    it('matches a chain that is an argument of another', () => {
        const db = Mock.chain();
        db.when(d => d.where(d.ref(m.stringStartingWith('i'))).count()).thenReturn(1);
        expect(db.mock.where(db.mock.ref('id')).count()).toBe(1);
        expect(isMock(db.mock.where(db.mock.ref('name')).count())).toBe(true);
    });

    it('matches a chain inside an object, a list or a matcher', () => {
        const db = Mock.chain();
        db.when(d => d.where({ on: [d.ref('id')] })).thenReturn(1);
        db.when(d => d.where(m.objectContaining({ by: d.users.id }))).thenReturn(2);
        expect(db.mock.where({ on: [db.mock.ref('id')] })).toBe(1);
        expect(db.mock.where({ by: db.mock.users.id, limit: 1 })).toBe(2);
        expect(isMock(db.mock.where({ on: [db.mock.ref('name')] }))).toBe(true);
        expect(isMock(db.mock.where({ by: db.mock.users.name }))).toBe(true);
    });
});

describe('awaiting a link', () => {
    it('gives undefined where nothing is stubbed', async () => {
        const db = Mock.chain();
        expect([await db.mock.select(), await db.mock.ready]).toEqual([undefined, undefined]);
    });

    it('gives the root itself, stubbed or not', async () => {
        const db = Mock.chain();
        db.when(d => d).thenResolve(1);
        const connect = async () => db.mock;
        expect(await connect()).toBe(db.mock);
    });

    it('is answered at the pattern and on any link below, where the longest pattern wins', async () => {
        const db = Mock.chain();
        db.when(d => d.select().from('users')).thenResolve('users');
        db.when(d => d.select()).thenResolve('select');
        db.when(d => d).thenResolve('all');
        const { mock } = db;
        const links = [
            mock.select().from('users'),
            mock.select().from('users').where(1).limit(2),
            mock.select().from('posts'),
            mock.select(1).from('users'),
            mock.ready,
        ];
        expect(await Promise.all(links)).toEqual(['users', 'users', 'select', 'all', 'all']);
    });

    it('uses once and sequences up by awaits, not by steps', async () => {
        const db = Mock.chain();
        db.when(d => d).thenResolve(1, 2);
        db.when(d => d.select()).once.thenReject(boom);
        const query = db.mock.select().from('users');
        void query.then;
        void query.catch;
        expect([await caught(query), await query, await query, await query]).toEqual([{ rejected: boom }, 1, 2, 2]);
    });

    it('has then, catch and finally once it is stubbed', async () => {
        const db = Mock.chain();
        db.when(d => d.good()).thenResolve(1);
        db.when(d => d.bad()).thenReject(boom);
        const done = Mock.fn();
        expect(await db.mock.good().then((n: number) => n + 1)).toBe(2);
        expect(await db.mock.good().finally(done)).toBe(1);
        const failing = db.mock.bad().below();
        expect(await failing.catch((error: Error) => error.message)).toBe('boom');
        verifyThat(done).wasCalledOnce();
    });

    it('takes catch for a step until then', () => {
        const schema = Mock.chain();
        schema.mock.string().catch('none');
        verifyThat(schema.withChain(z => z.string().catch('none'))).wasCalledOnce();
    });
});

describe('a reserved name that is stubbed', () => {
    it('is a step like any other', () => {
        const api = Mock.chain();
        const key = Symbol('key');
        for (const name of ['tagName', 'mock', 'constructor', '__proto__', key]) {
            api.when(a => a.first()[name]).thenReturn('stubbed');
            expect(api.mock.first()[name]).toBe('stubbed');
            verifyThat(api.withChain(a => a.first()[name])).wasCalledOnce();
        }
    });

    it('converts and iterates the link', () => {
        const api = Mock.chain();
        api.when(a => a.text().toString()).thenReturn('x');
        api.when(a => a.date().valueOf()).thenReturn(5);
        api.when(a => a.doc().toJSON(m.rest())).thenReturn({ id: 1 });
        api.when(a => a.rows()[Symbol.iterator]()).thenBehaveLike(() => [1, 2].values());
        const { mock } = api;
        expect([`${mock.text()}`, +mock.date(), JSON.stringify(mock.doc())]).toEqual(['x', 5, '{"id":1}']);
        expect([...mock.rows()]).toEqual([1, 2]);
    });

    it('leaves the chains that the stub misses printable and awaitable', async () => {
        const db = Mock.chain({ name: 'db' });
        db.when(d => d.find(1).toString()).thenReturn('one');
        db.when(d => d.find(1).then(m.rest())).thenBehaveLike(resolve => resolve('one'));
        expect([String(db.mock.find(2)), await db.mock.find(2)]).toEqual(['[Chain db.find(2)]', undefined]);
        expect(await db.mock.find(1)).toBe('one');
    });

    it('may lie in the middle of a pattern', () => {
        const file = Mock.chain();
        file.when(f => f.read().toString().trim()).thenReturn('text');
        expect(file.mock.read().toString().trim()).toBe('text');
    });
});

describe('a pattern', () => {
    const db = Mock.chain({ name: 'db' });
    for (const who of ['when', 'withChain'] as const) {
        const refusal = (pattern: unknown) => misuseOf(() => db[who](pattern as never));

        it(`of ${who} must be a function`, () => {
            expect(refusal('select')).toContain(`${who} needs a function, but got 'select'`);
        });

        it(`of ${who} must return a link of its own parameter`, () => {
            expect(refusal((d: any) => void d.select())).toBe(
                `The pattern of ${who} must return a link that starts at its own parameter, but returned undefined.\n` +
                    `For example: ${who}(d => d.select().from(users))`,
            );
            expect(refusal(() => db.mock.select())).toContain('but returned [Chain db.select()]');
            expect(db.chains).toEqual([]);
        });

        it(`of ${who} must not be async`, () => {
            expect(refusal(async (d: any) => d.select())).toContain('is async');
            expect(refusal((d: any) => Promise.resolve(d.select()))).toContain('is async');
        });

        it(`of ${who} must have m.rest() last`, () => {
            expect(refusal((d: any) => d.select(m.rest(), 1).from())).toContain('must come last');
        });
    }

    it('needs a step, unless it answers an await', () => {
        expect(misuseOf(() => db.when(d => d).thenReturn(1))).toContain('Only thenResolve and thenReject');
        expect(misuseOf(() => db.withChain(d => d))).toContain('no step to count');
    });

    it('is not answered by the stubs, and uses none up', () => {
        const api = Mock.chain();
        api.when(a => a.next()).once.thenReturn(1);
        api.when(a => a.next().value).thenReturn(2);
        expect([api.mock.next(), api.mock.next().value]).toEqual([1, 2]);
    });

    it('may not ask about a name that is never recorded', () => {
        expect(misuseOf(() => db.withChain(d => d.find().toJSON()))).toContain("does not record 'toJSON'");
    });
});
