import { getCalls, handleOf, isMock, m, Mock, swap, verifyThat, when } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('a chain mock', () => {
    it('gives a link for any property, call or new', () => {
        const api = Mock.chain();
        new (api.mock.v1.users(7).Query)('name')[0]['kebab-name']();
        expect(api.chains).toEqual([
            [
                { name: 'v1' },
                { name: 'users', args: [7] },
                { name: 'Query', args: ['name'] },
                { name: '0' },
                { name: 'kebab-name', args: [] },
            ],
        ]);
    });

    it('has a root that can be called and constructed', () => {
        const $ = Mock.chain();
        $.mock('.a').find('b');
        const made = new $.mock('c');
        expect($.chains).toEqual([[{ args: ['.a'] }, { name: 'find', args: ['b'] }], [{ args: ['c'] }]]);
        expect($.instances).toEqual([made]);
    });

    it('is curried to any depth', () => {
        const add = Mock.chain();
        add.when(f => f(1)(2)(3)(4)).thenReturn(10);
        expect(add.mock(1)(2)(3)(4)).toBe(10);
        expect(add.chains).toEqual([[{ args: [1] }, { args: [2] }, { args: [3] }, { args: [4] }]]);
    });

    it('gives the same link for the same property, and a new one for each call', () => {
        const { mock } = Mock.chain();
        const query = mock.select();
        expect(mock.a.b).toBe(mock.a.b);
        expect(query.from).toBe(query.from);
        expect(mock.select()).not.toBe(query);
    });

    it('keeps a step that was taken off its link in its chain', () => {
        const db = Mock.chain();
        const { from } = db.mock.select('id');
        from('users');
        verifyThat(db.withChain(d => d.select('id').from('users'))).wasCalledOnce();
    });

    it("takes call, apply and bind for a function's own where they pass the right this", () => {
        const res = Mock.chain();
        res.mock.status.call(res.mock, 1);
        res.mock.status.apply(undefined, [2]);
        res.mock.status.bind(res.mock, 3)();
        expect(res.chains).toEqual([1, 2, 3].map(code => [{ name: 'status', args: [code] }]));
    });

    it('takes call for a step otherwise', () => {
        const svg = Mock.chain();
        const axis = () => {};
        svg.mock.append('g').call(axis);
        verifyThat(svg.withChain(s => s.append('g').call(axis))).wasCalledOnce();
    });

    it('is found from any of its links', () => {
        const db = Mock.chain();
        expect(isMock(db.mock.select())).toBe(true);
        expect(handleOf(db.mock.select().from)).toBe(db);
    });

    it('can be swapped in', () => {
        const db = Mock.chain<{ select(): { limit: number } }>();
        const app = { db: { select: () => ({ limit: 1 }) } };
        swap(app, { db: db.mock });
        app.db.select();
        verifyThat(db.mock.select).wasCalledOnce();
    });

    it('can have a member swapped', () => {
        const db = Mock.chain();
        const swapped = swap(db.mock, { count: () => 2, dialect: 'pg' });
        expect([db.mock.count(), db.mock.dialect]).toEqual([2, 'pg']);
        swapped.restore();
        expect([db.mock.count(), db.mock.dialect].map(isMock)).toEqual([true, true]);
    });

    it('takes setup* and with* for its first steps', () => {
        const db = Mock.chain();
        db.setupFunction('count', () => 3);
        db.setupProperty('dialect', 'pg');
        expect([db.mock.count('users'), db.mock.dialect]).toEqual([3, 'pg']);
        verifyThat(db.withFunction('count').withParameters('users')).wasCalledOnce();
        verifyThat(db.withGetter('dialect')).wasCalledOnce();
    });

    it('matches against the arguments as they were, with snapshotArgs', () => {
        const db = Mock.chain({ snapshotArgs: true });
        const row = { state: 'new' };
        const query = db.mock.insert(row);
        row.state = 'sent';
        query.run();
        verifyThat(db.withChain(d => d.insert({ state: 'new' }).run())).wasCalledOnce();
    });

    it('refuses an unknown option', () => {
        expect(misuseOf(() => Mock.chain({ nmae: 'db' } as never))).toContain("has no option 'nmae'");
    });
});

describe('assigning to a link', () => {
    it('reads back, on that link alone, until it is deleted', () => {
        const res = Mock.chain();
        res.mock.locals.user = 'ada';
        res.mock.statusCode = undefined;
        expect([res.mock.locals.user, res.mock.statusCode]).toEqual(['ada', undefined]);
        expect({ ...res.mock.locals }).toEqual({ user: 'ada' });
        expect(isMock(res.mock.locals().user)).toBe(true);
        delete res.mock.locals.user;
        expect(isMock(res.mock.locals.user)).toBe(true);
    });

    it("wins over a property's stub", () => {
        const res = Mock.chain();
        res.when(r => r.statusCode).thenReturn(200);
        res.mock.statusCode = 404;
        expect(res.mock.statusCode).toBe(404);
        verifyThat(res.withSetter('statusCode')).wasCalledOnceWith(404);
    });

    it('records an assigned function, and runs it on the link', () => {
        const socket = Mock.chain();
        socket.mock.greeting = 'hi';
        socket.mock.onmessage = function (name: string) {
            return `${this.greeting} ${name}`;
        };
        expect(socket.mock.onmessage('ada')).toBe('hi ada');
        verifyThat(socket.withChain(s => s.onmessage('ada'))).wasCalledOnce();
    });

    it('lets middleware wrap a step and put it back', () => {
        const res = Mock.chain();
        const original = res.mock.json;
        res.mock.json = function (body: unknown) {
            return original.call(this, { data: body });
        };
        res.mock.json(1);
        res.mock.json = original;
        res.mock.json(2);
        expect(res.mock.json).toBe(original);
        expect(getCalls(res.mock.json).map(call => call.args)).toEqual([[1], [{ data: 1 }], [2]]);
    });

    it('keeps an assigned class or mock as it is', () => {
        const { mock } = Mock.chain();
        const other = Mock.chain().mock;
        class Model {}
        Object.assign(mock, { Model, other });
        expect(mock.Model).toBe(Model);
        expect(mock.other).toBe(other);
    });

    it('pollutes no prototype', () => {
        const { mock } = Mock.chain();
        mock['__proto__'] = { polluted: true };
        expect(mock['__proto__']).toEqual({ polluted: true });
        expect('polluted' in Mock.chain().mock).toBe(false);
    });
});

describe('chains', () => {
    it('has one entry for each far end, in the order of their last steps', () => {
        const db = Mock.chain();
        const query = db.mock.select();
        const users = query.from('users');
        query.from('posts');
        void db.mock.dialect.name;
        users.limit(1);
        const select = { name: 'select', args: [] };
        expect(db.chains).toEqual([
            [select, { name: 'from', args: ['posts'] }],
            [{ name: 'dialect' }, { name: 'name' }],
            [select, { name: 'from', args: ['users'] }, { name: 'limit', args: [1] }],
        ]);
    });

    it('is plain data, which can be changed without harm', () => {
        const db = Mock.chain();
        db.mock('a').b.c(1);
        db.chains[0]![0]!.args!.pop();
        expect(JSON.stringify(db.chains)).toBe('[[{"args":["a"]},{"name":"b"},{"name":"c","args":[1]}]]');
    });

    it('leaves out what patterns and checks read', () => {
        const db = Mock.chain();
        db.when(d => d.select().from(db.mock.users)).thenReturn(1);
        db.when(d => d).thenResolve(2);
        verifyThat(db.withChain(d => d.insert().values)).wasNotCalled();
        verifyThat(db.mock.update.set).wasNotCalled();
        expect(db.chains).toEqual([]);
    });
});

describe('a step', () => {
    it('is a recorded function with the history of its path', () => {
        const db = Mock.chain();
        db.mock.select('a').from('A');
        db.mock.select('b').from('B');
        db.mock.delete().from('C');
        expect(getCalls(db.mock.select.from).map(call => call.args)).toEqual([['A'], ['B']]);
        expect(db.mock.select.mock.calls).toEqual([['a'], ['b']]);
    });

    it("takes when and Jest's spelling of it", () => {
        const db = Mock.chain();
        when(db.mock.select.count).isCalledWith('id').thenReturn(3);
        db.mock.select.count.mockReturnValueOnce(1);
        expect([db.mock.select().count('id'), db.mock.select(1).count('id')]).toEqual([1, 3]);
    });
});

describe('clear and reset', () => {
    function used() {
        const db = Mock.chain();
        db.when(d => d.a().b()).thenReturn(1);
        db.when(d => d.a().size).thenReturn(2);
        db.when(d => d.c()).thenResolve(3);
        db.mock.config.level = 4;
        db.mock.a().b();
        void db.mock.a().size;
        return db;
    }
    const answersOf = async (mock: any) => [mock.a().b(), mock.a().size, await mock.c(), mock.config.level];

    for (const [name, clear] of Object.entries({ clear: (db: any) => db.clear(), clearAll: () => Mock.clearAll() })) {
        it(`${name} empties the history of the whole tree, and keeps stubs and assignments`, async () => {
            const db = used();
            clear(db);
            expect(db.chains).toEqual([]);
            verifyThat(db.withChain(d => d.a().b())).wasNotCalled();
            expect(await answersOf(db.mock)).toEqual([1, 2, 3, 4]);
        });
    }

    for (const [name, reset] of Object.entries({ reset: (db: any) => db.reset(), resetAll: () => Mock.resetAll() })) {
        it(`${name} drops the stubs and assignments too`, async () => {
            const db = used();
            reset(db);
            expect(db.chains).toEqual([]);
            expect((await answersOf(db.mock)).map(answer => isMock(answer) || answer)).toEqual([
                true,
                true,
                undefined,
                true,
            ]);
        });

        it(`${name} makes a stubbed reserved name no step again`, () => {
            const db = Mock.chain();
            db.when(d => d.first().tagName).thenReturn('a');
            db.when(d => d.first().then(m.rest())).thenReturn(1);
            reset(db);
            expect(db.mock.first().tagName).toBeUndefined();
            expect(db.mock.first().then(() => {}) instanceof Promise).toBe(true);
        });
    }

    it('leaves a link from before with the steps that led to it', () => {
        const db = Mock.chain();
        const query = db.mock.select('id');
        db.clear();
        query.from('users');
        verifyThat(db.withChain(d => d.select('id').from('users'))).wasCalledOnce();
    });
});

describe('code that walks a chain for ever', () => {
    const walks: Record<string, (node: any) => unknown> = {
        properties: node => node.parent,
        calls: node => node.next(),
        'bare calls': node => node(),
        new: node => new node(),
    };
    for (const [name, step] of Object.entries(walks)) {
        it(`hits the depth limit, by ${name}`, () => {
            let node = Mock.chain().mock;
            let steps = 0;
            const message = misuseOf(() => {
                for (; node; steps++) node = step(node);
            });
            expect(steps).toBe(10_000);
            expect(message).toContain('depth limit of 10000 steps');
            expect(message.length).toBeLessThan(600);
        });
    }

    it('ends where the advice of the error is taken', () => {
        const tree = Mock.chain();
        tree.when(node => node.parent.parent).thenReturn(null);
        let node = tree.mock;
        while (node.parent) node = node.parent;
        expect(node).toBe(tree.mock.parent);
    });
});
