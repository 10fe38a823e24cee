import { MisuseError } from '../../errors/errors';
import { BUN_COMMAND } from './advice';

// The entry's first import, so that this error comes before that of an import which only Bun can resolve.
if (!('Bun' in globalThis))
    throw new MisuseError(`mockswap/bun runs only in Bun.\nStart the tests with: ${BUN_COMMAND}`);
