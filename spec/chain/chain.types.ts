import { type ChainHandle, type ChainStep, getCalls, m, Mock, verifyInOrder, verifyThat } from 'mockswap';

interface Query extends PromiseLike<{ id: number }[]> {
    where(column: 'id', value: number): Query;
    count(): number;
    readonly sql: string;
}
declare class Database {
    private pool;
    select(): { from(table: string): Query };
}

const db: ChainHandle<Database> = Mock.chain<Database>();
db.mock satisfies Database;
db.chains satisfies ChainStep[][];
const users = (d: Database) => d.select().from('users');

db.when(users).thenResolve([{ id: 1 }], []);
db.when(users).once.thenReject(new Error());
db.when(d => users(d).where('id', m.anyNumber())).thenResolve([]);
db.when(d => users(d).where(m.anything(), m.rest())).thenResolve([]);
db.when(d => users(d).count()).thenReturn(1, 2);
db.when(d => users(d).count()).thenBehaveLike(() => 1);
db.when(d => users(d).sql).thenReturn('select');
db.when(d => d.select()).thenResolve([{ id: 1 }]);
db.when(d => d).thenResolve([]);
verifyThat(db.withChain(users).strict().nth(1)).wasCalledOnce();
verifyInOrder(db.withChain(users).last(), db.mock.select);
expect(db.withChain(users)).wasCalledOnce();
getCalls(db.withChain(users));
getCalls(Mock.chain().mock.select.from);

// @ts-expect-error a wrong name
db.when(d => d.selcet());
// @ts-expect-error a wrong argument
db.withChain(d => d.select().from(1));
// @ts-expect-error a wrong matcher
db.withChain(d => users(d).where('id', m.anyString()));
// @ts-expect-error a wrong result
db.when(d => users(d).count()).thenReturn('1');
// @ts-expect-error a wrong result, once
db.when(d => users(d).count()).once.thenBehaveLike(() => '1');
// @ts-expect-error a wrong property value
db.when(d => users(d).sql).thenReturn(1);
// @ts-expect-error a wrong resolved value
db.when(users).thenResolve([{ id: '1' }]);
// @ts-expect-error no resolved value
db.when(users).thenResolve();
// @ts-expect-error a number is no promise, and has no link below it
db.when(d => users(d).count()).thenResolve(1);
// @ts-expect-error nor can it be rejected
db.when(d => users(d).count()).thenReject(new Error());
// @ts-expect-error a position is a number
db.withChain(users).nth('last');
// @ts-expect-error the history is not the user's to set
db.chains = [];
