import * as dayjs from 'dayjs';
import { m, swap } from 'mockswap';
import * as uuid from 'uuid';
import { ids, year } from '@app/stamps';
import { sees } from './check';

const REAL_ID = uuid.v5('a', uuid.v5.URL);

/** Neither package is listed in the config. */
export default {
    'ES package': () => sees(ids, () => swap(uuid, { v5: m.unsafe(() => 'id') }), ['id', 'id'], [REAL_ID, REAL_ID]),

    'one-function package': () =>
        sees(year, () => swap(dayjs, { default: m.unsafe(() => ({ format: () => 'fake' })) }), 'fake', '2001'),
};
