import { MisuseError } from '../values/errors';
import { print } from '../values/print';
import type { Key } from '../values/properties';

export function cannotReplace(key: Key, cause: string, fix: string): MisuseError {
    return new MisuseError(`Can't replace ${print(key)}: ${cause}.\n${fix}`);
}
