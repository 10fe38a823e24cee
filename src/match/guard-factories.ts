import { MisuseError, userFacing } from '../errors/errors';
import type { AnyFunction } from '../reflection/functions';
import { defineHidden } from '../reflection/properties';
import { MATCHER, type Matcher } from '../values/matcher';
import { printArguments } from '../values/print';

/** They take a list, or only change a type. */
const UNCOUNTED = ['or', 'and', 'partial', 'unsafe'];

/** A factory that stands where its matcher should would match nothing, and so pass every "not called with". */
function uncalled(name: string): Matcher {
    return {
        isUncalled: true,
        describe: () => `m.${name}`,
        test(): never {
            throw new MisuseError(`m.${name} was given without its brackets. Call it: m.${name}(...)`);
        },
    };
}

function guarded(name: string, factory: AnyFunction): AnyFunction {
    const most = UNCOUNTED.includes(name) ? Infinity : factory.length;
    const checked = userFacing((...given: unknown[]): unknown => {
        if (given.length <= most) return factory(...given);
        throw new MisuseError(
            `m.${name} takes ${most === 0 ? 'no argument' : 'one argument'}, but got ${printArguments(given)}.\n` +
                'To combine matchers or values, use m.or(a, b) or m.and(a, b).',
        );
    });
    defineHidden(checked, MATCHER, uncalled(name));
    return checked;
}

/** Makes each of `m`'s functions refuse arguments that it would ignore, and refuse to be a wanted value itself. */
export function guardFactories(factories: Record<string, AnyFunction>): Record<string, AnyFunction> {
    return Object.fromEntries(Object.entries(factories).map(([name, factory]) => [name, guarded(name, factory)]));
}
