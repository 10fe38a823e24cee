import { MisuseError } from '../errors/errors';
import type { Rule } from '../input/input-checks';
import { print } from '../values/print';

/** Checks some keys of a runner's config, and leaves the others to the runner. */
export function checkShape(config: object, rules: Record<string, Rule>, origin: string): void {
    for (const [key, [wanted, isRight]] of Object.entries(rules)) {
        const value: unknown = Reflect.get(config, key);
        if (value !== undefined && !isRight(value))
            throw new MisuseError(`'${key}' in ${origin} is ${wanted}, not ${print(value)}.`);
    }
}
