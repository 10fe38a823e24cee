import { Mock, swap, verifyThat, when } from 'mockswap';
import { same, scenario, sees } from '../check';
import * as db from '../mocked/db';
import { listLater, listUsers } from '../mocked/users';

Mock.module(db);

it(
    ...scenario('throws when loaded', async () => {
        same(await listUsers(), undefined);
        verifyThat(db.query).wasCalledOnceWith('select 20 Down');
        when(db.query).isCalled.thenResolve(['ada']);
        same(await listLater(), ['ada']);
        await sees(listUsers, () => swap(db, { query: async () => ['grace'] }), ['grace'], ['ada']);
        same(Object.keys(db).sort(), ['LIMIT', 'Order', 'query']);
    }),
);
