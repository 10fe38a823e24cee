import { Mock, type ModuleMembers, reload, type Swap, when } from 'mockswap';

declare class Pool {
    private size;
    static open(): Pool;
    take(): number;
}

declare const db: {
    readonly LIMIT: 20;
    readonly mode: 'on' | 'off';
    readonly settings: { host: string; retry: { times: number; delays: number[] } };
    query(sql: string): Promise<{ rows: string[]; count: number }>;
    close(): void;
    Pool: typeof Pool;
};

// Any part will do, with no cast.
Mock.module(db);
Mock.module(db, { LIMIT: 5, settings: { retry: { times: 1 } } });
Mock.module(db, { query: async sql => ({ rows: [sql.trim()] }), close: Mock.fn() }, { automatic: false });
Mock.module(db, { query: Mock.fn<typeof db.query>(), Pool: class {} });
Mock.module(db, { Pool: Mock.of(Pool) });
Mock.module(db, () => ({ mode: 'off' }));
Mock.module(db, real => ({ ...real, query: sql => real.query(sql.trim()) }));
Mock.module(db, real => Mock.of(real, { deep: true }));
Mock.module('./untyped', { anything: 1 });
Mock.module('./untyped', real => ({ ...real, anything: real.other }));
export const shared: ModuleMembers<typeof db> = { settings: { host: 'test' } };
Mock.module(db, shared);
when(Mock.module(db).mock.query).isCalled.thenResolve({ rows: [], count: 0 });

// @ts-expect-error no such export
Mock.module(db, { qurey: Mock.fn() });
// @ts-expect-error no such export, beside the real ones
Mock.module(db, real => ({ ...real, qurey: Mock.fn() }));
// @ts-expect-error no such member, two levels down
Mock.module(db, { settings: { retry: { time: 1 } } });
// @ts-expect-error no such member, two levels down in a function's result
Mock.module(db, () => ({ settings: { host: 'test', retry: { times: 1, time: 1 } } }));
// @ts-expect-error a wrong item
Mock.module(db, { settings: { retry: { delays: ['1'] } } });
// @ts-expect-error a wrong type, from a function
Mock.module(db, () => ({ settings: { host: 1 } }));
// @ts-expect-error not in the union
Mock.module(db, { mode: 'half' });
// @ts-expect-error it must resolve
Mock.module(db, { query: () => ({ rows: [] }) });
// @ts-expect-error a wrong parameter
Mock.module(db, { query: async (_sql: number) => ({}) });
// @ts-expect-error a function is wanted
Mock.module(db, { close: 1 });
// @ts-expect-error members are needed at once
Mock.module(db, async () => ({ LIMIT: 1 }));
// @ts-expect-error it returns no members
Mock.module(db, () => {});
// @ts-expect-error no such option
Mock.module(db, {}, { automatik: false });
// @ts-expect-error a number is no module
Mock.module(7);

export const reloaded: Promise<Swap> = reload(db, db);
// @ts-expect-error it needs a module
void reload();
// @ts-expect-error and not its name
void reload('./db');
