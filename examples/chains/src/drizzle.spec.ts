import { eq } from 'drizzle-orm';
import { type ChainHandle, m, Mock, swap, verifyInOrder, verifyThat } from 'mockswap';
import { beforeEach, expect, it } from 'vitest';
import * as database from './database';
import { posts, users } from './database';
import { findUser, firstUser, removeUser } from './users';

const ada = { id: 7, name: 'Ada' };
let db: ChainHandle<typeof database.db>;

beforeEach(() => {
    db = Mock.chain<typeof database.db>();
    swap(database, { db: db.mock });
});

it('finds a user by id', async () => {
    db.when(d => d.select().from(users)).thenResolve([]);
    db.when(d => d.select().from(users).where(eq(users.id, 7))).thenResolve([ada]);

    expect([await findUser(7), await findUser(8)]).toEqual([ada, undefined]);
    expect(db.withChain(d => d.select().from(users).where(eq(users.id, 7)).limit(1))).wasCalledOnce();
    expect(db.withChain(d => d.select().from(users).where(eq(posts.id, 7)))).wasNotCalled();
    expect(db.withChain(d => d.select().from(posts))).wasNotCalled();
    // @ts-expect-error a row has a name
    db.when(d => d.select().from(users)).thenResolve([{ id: 7 }]);
});

it('goes through properties', async () => {
    db.when(d => d.query.users.findFirst()).thenResolve(ada);
    expect(await firstUser()).toBe(ada);
});

it("removes a user's posts first, in a transaction", async () => {
    db.when(d => d.transaction(m.anyFunction())).thenBehaveLike(body => body(db.mock));
    await removeUser(7);
    verifyInOrder(
        db.withChain(d => d.delete(posts).where(eq(posts.author, 7))),
        db.withChain(d => d.delete(users).where(eq(users.id, 7))),
    );
});

it('finds the one difference in large, cyclic arguments, and prints them short', async () => {
    db.when(d => d).thenResolve([]);
    await findUser(8);
    const seven = verifyThat(db.withChain(d => d.select().from(users).where(eq(users.id, 7))));
    expect(seven.wasCalled).toThrow('<- closest: step 3 (where), argument 1 .queryChunks[3].value is 8, wanted 7');
    expect(seven.wasCalled).toThrow(/^Expected db\.select\(\)\.from\(PgTable [^]{0,2000}$/);
});
