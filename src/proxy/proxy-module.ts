import { userFacing } from '../errors/errors';
import { checkInput, isAwaitedObject } from '../input/input-checks';
import { type Anything } from '../reflection/functions';
import { hasOwn, isObject } from '../reflection/properties';
import { ProxiedModule, proxiedModuleIn } from './proxied-module';

/**
 * What `proxyModule` returns, beside the module's own exports.
 *
 * @example
 * const proxy: WrappedModule = proxyModule(clock);
 */
export type WrappedModule = { ___moduleId: string };

/**
 * Whether a value is a proxied module, or a copy of one.
 *
 * @example
 * isWrappedModule(proxyModule(clock)); // true
 */
export function isWrappedModule(value: unknown): value is WrappedModule {
    return proxiedModuleIn(value) !== undefined || (isObject(value) && hasOwn(value, '___moduleId'));
}

/**
 * A module whose functions and classes go to the registered mock if there is one, and else to the original.
 *
 * @example
 * vi.mock('./clock.js', async () => proxyModule(await vi.importActual('./clock.js')));
 */
export const proxyModule = userFacing((original: unknown): object => {
    checkInput(
        original,
        ["a module's exports", isAwaitedObject],
        'proxyModule',
        "proxyModule(await vi.importActual('./clock.js'))",
    );
    return new ProxiedModule(original as object).proxy;
}) as <T extends Record<string, Anything>>(originalModule: T) => WrappedModule & T;
