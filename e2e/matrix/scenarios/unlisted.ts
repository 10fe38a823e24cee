import bytes, { format } from 'bytes';
import * as allOfBytes from 'bytes';
import { swap } from 'mockswap';
import { sees } from './check';

export default {
    'a default export': () =>
        sees(
            () => format(1024),
            () => swap(bytes, { format: () => 'fake' }),
            'fake',
            '1KB',
        ),
    'a namespace': () =>
        sees(
            () => format(1024),
            () => swap(allOfBytes, { format: () => 'fake' }),
            'fake',
            '1KB',
        ),
};
