import { MisuseError } from '../errors/errors';
import type { Key } from '../reflection/properties';
import { print } from '../values/print';

export function cannotReplace(key: Key, cause: string, fix: string): MisuseError {
    return new MisuseError(`Can't replace ${print(key)}: ${cause}.\n${fix}`);
}
