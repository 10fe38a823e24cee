import bytes, { format } from 'bytes';
import { swap } from 'mockswap';
import { sees } from './check';

export default {
    'a named import': () =>
        sees(
            () => format(1024),
            () => swap(bytes, { format: () => 'fake' }),
            'fake',
            '1KB',
        ),
};
