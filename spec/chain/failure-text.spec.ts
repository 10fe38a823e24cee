import { explain, m, Mock, verifyThat } from 'mockswap';
import { failureOf } from './failure-of';

function queried() {
    const db = Mock.chain({ name: 'db' });
    db.mock.select('name').from('posts').where({ id: 1 });
    db.mock.select('id').from('users').where({ id: 8 });
    return db;
}
const user = (id: number) => (d: any) => d.select('id').from('users').where({ id });

describe("a chain's failure", () => {
    it('prints whole chains as code, and points at the step and the argument that differ', () => {
        expect(failureOf(() => verifyThat(queried().withChain(user(7))).wasCalledOnce())).toEqual([
            "Expected db.select('id').from('users').where({ id: 7 }) to be called once.",
            'It was called 2 times, 0 matching:',
            "  1. db.select('name').from('posts').where({ id: 1 })",
            "  2. db.select('id').from('users').where({ id: 8 })   <- closest: step 3 (where), argument 1 .id is 8, wanted 7",
        ]);
    });

    it('points at an earlier step', () => {
        const misspelt = queried().withChain(d => d.select('id').from('user').where(m.rest()));
        expect(failureOf(() => verifyThat(misspelt).wasCalled())[3]).toBe(
            "  2. db.select('id').from('users').where({ id: 8 })   <- closest: step 2 (from), argument 1 is 'users', wanted 'user'",
        );
    });

    it('lists the chains that there were, where none has the same names', () => {
        expect(failureOf(() => verifyThat(queried().withChain(d => d.select('id').limit(1))).wasCalled())).toEqual([
            "Expected db.select('id').limit(1) to be called at least once.",
            'It was never called. The chains were:',
            "  1. db.select('name').from('posts').where({ id: 1 })",
            "  2. db.select('id').from('users').where({ id: 8 })",
        ]);
    });

    it('shows the chain that strict() forbids', () => {
        expect(failureOf(() => verifyThat(queried().withChain(user(8)).strict()).wasCalledOnce())).toEqual([
            "Expected db.select('id').from('users').where({ id: 8 }) to be called once, and in no other way.",
            'It was called 2 times, 1 matching:',
            "  1. db.select('name').from('posts').where({ id: 1 })   <- not allowed: step 1 (select), argument 1 is 'name', wanted 'id'",
            "  2. db.select('id').from('users').where({ id: 8 })   <- matches",
        ]);
    });

    it('marks the one chain that nth() looks at', () => {
        expect(failureOf(() => verifyThat(queried().withChain(user(8)).nth(1)).wasCalled()).slice(1)).toEqual([
            'It was called 2 times:',
            "  1. db.select('name').from('posts').where({ id: 1 })   <- step 1 (select), argument 1 is 'name', wanted 'id'",
            "  2. db.select('id').from('users').where({ id: 8 })",
        ]);
    });

    it('numbers bare calls, and says where a step had another form', () => {
        const $ = Mock.chain({ name: '$' });
        $.mock('.a').find('b')(1);
        new ($.mock.a().B)(1).c();
        const closest = (pattern: (chain: any) => unknown) =>
            failureOf(() => verifyThat($.withChain(pattern)).wasCalled())[2];
        expect(closest(c => c('.a').find('b')(2))).toBe(
            "  1. $('.a').find('b')(1)   <- closest: step 3, argument 1 is 1, wanted 2",
        );
        expect(closest(c => c.a().B(1).c())).toBe(
            '  1. new ($.a().B)(1).c()   <- closest: step 2 (B), it was called with new, wanted it called',
        );
        expect(closest(c => c.a.B)).toBe('  1. $.a().B   <- closest: step 1 (a), it was called, wanted it not called');
    });

    it('cuts a long history, and keeps the closest chain', () => {
        const db = Mock.chain({ name: 'db' });
        for (let id = 0; id < 500; id++) db.mock.table(`t${id}`).find(id);
        const failure = failureOf(() => verifyThat(db.withChain(d => d.table('t400').find(-1))).wasCalled());
        expect(failure.slice(-3)).toEqual([
            '  ... 391 more calls',
            "  401. db.table('t400').find(400)   <- closest: step 2 (find), argument 1 is 400, wanted -1",
            '  ... 99 more calls',
        ]);
    });
});

describe('explain', () => {
    function stubbed() {
        const db = Mock.chain({ name: 'db' });
        db.when(d => d.select().count()).thenReturn(3);
        db.when(d => d.select(m.rest())).once.thenResolve([1]);
        db.when(d => d.dialect).thenReturn('pg');
        db.mock.select().count();
        return db;
    }

    it('shows the stubs and calls of a chain mock as code', () => {
        expect(explain(stubbed()).split('\n')).toEqual([
            'db has 3 stubs and 2 calls.',
            'Stubs:',
            '  1. db.select().count(): returns 3',
            '  2. await db.select(m.rest()), once: resolves to [1]',
            "  3. db.dialect: returns 'pg'",
            'Calls:',
            '  1. db.select() returned [Chain db.select()]',
            '  2. db.select().count() returned 3',
        ]);
    });

    it('of one step shows only what belongs to it', () => {
        expect(explain(stubbed().mock.select.count).split('\n')[0]).toBe('db.select.count has 1 stub and 1 call.');
    });
});
