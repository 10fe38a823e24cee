import { MisuseError, userFacing } from '../errors/errors';
import { DISPOSE } from '../reflection/dispose';
import type { Given } from '../reflection/functions';
import { WATCH } from '../reflection/marks';
import type { Replacements } from '../slots/replacements';
import { removeLayers } from '../slots/undo';
import { carryOut, planReplacements } from './plan';

/**
 * A swap that is in place. `using` ends it with its block.
 *
 * @example
 * const swapped: Swap = swap(clock, { hour: () => 9 });
 * swapped.restore();
 */
export interface Swap {
    /** Takes this swap off. A second call does nothing. */
    restore(this: void): void;
    [Symbol.dispose](): void;
}

/**
 * Replaces exports of a module, or members of any object, all or nothing. With a runner entry loaded, it is undone
 * after the test.
 *
 * @example
 * import * as clock from './clock';
 * using _ = swap(clock, { hour: () => 9 });
 */
export const swap = userFacing((target: unknown, replacements: unknown): Swap => {
    const steps = planReplacements('swap', target, replacements);
    if (steps.length === 0 && WATCH in (replacements as object)) {
        throw new MisuseError('swap got a mock that has none of these members yet. Set them up first, then swap.');
    }
    const layers = carryOut(steps);
    const restore = userFacing(() => removeLayers(layers));
    return { restore, [DISPOSE]: restore } as Swap;
}) as <T extends object>(target: T, replacements: Partial<Given<T>> | Replacements<Given<T>>) => Swap;
