import { keysOffered, standIn } from '../slots/offers';
import { propertySlot } from '../slots/property-slot';
import type { Replacements } from '../slots/replacements';
import { removeLayers } from '../slots/undo';
import { MisuseError, userFacing } from '../values/errors';
import { type Anything, type Given, isFunction } from '../values/functions';
import { checkInput, isAwaitedObject } from '../values/input-checks';
import { isOpaque, STANDS_FOR, watchOf } from '../values/marks';
import { print } from '../values/print';
import { hasOwn, isObject, type Key } from '../values/properties';
import { warnOnConsole } from '../warnings/warn';
import { isUsableOffer, warnOfIgnoredCall, warnOfUnknownName } from './ignored-calls';
import { AS_IT_IS } from './proxied-export';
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

/**
 * Switches exports of a proxied module, also for importers that already hold them. The newest registration wins.
 *
 * @example
 * registerMock(clock, { hour: () => 9 });
 */
export const registerMock = userFacing((proxy: unknown, mocks: unknown): void => {
    const example = 'registerMock(clock, { hour: () => 9 })';
    const module = proxiedModuleIn(proxy);
    if (module === undefined) return warnOfNoProxy(proxy);
    if (!isUsableOffer(mocks, 'registerMock', example)) return;
    if (proxiedModuleIn(mocks)?.proxy === module.proxy && hasOwn(mocks, '___moduleId')) {
        throw new MisuseError('registerMock was given the proxy as its own mock. To switch back, use reset(proxy).');
    }
    const keys = keysOffered(mocks, module, warnOfUnknownName);
    const watch = watchOf(mocks);
    const registration = (watch ? module.watchedOffers : module.plainOffers).push({ value: mocks });
    const register = (key: Key): void => {
        if (!registration.isOn || !module.has(key)) return;
        const { order } = registration;
        module.slot(key).push({ get: () => offered(mocks, key) }, { order });
        // A spread copy holds a value where the proxy has a getter.
        if (holdsValue(proxy as object, key))
            propertySlot(proxy as object, key).push({ get: () => module.read(key) }, { order });
    };
    keys.forEach(register);
    watch?.(register);
}) as {
    <T>(moduleProxy: T, mock: Partial<T>): void;
    <T>(moduleProxy: T, mock: Replacements<Given<T>>): void;
};

function offered(mocks: object, key: Key): unknown {
    return key in mocks || isOpaque(mocks) ? standIn(Reflect.get(mocks, key)) : AS_IT_IS;
}

function holdsValue(copy: object, key: Key): boolean {
    const own = Object.getOwnPropertyDescriptor(copy, key);
    return own?.configurable === true && 'value' in own && !isFunction(own.value);
}

/** A warning and no error, since suites written for ts-mocking-bird rely on going on. */
function warnOfNoProxy(target: unknown): void {
    warnOnConsole(
        'not-a-proxy',
        '',
        `registerMock replaced nothing, because ${print(target)} is not a proxied module.\n` +
            'Use swap(module, mocks), or proxy the module first: ' +
            "jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'))",
    );
}

/**
 * Switches every export of a proxied module back to the original.
 *
 * @example
 * afterEach(() => reset(clock));
 */
export const reset = userFacing((proxy: unknown): void => {
    if (isObject(proxy) && hasOwn(proxy, STANDS_FOR)) {
        return warnOfIgnoredCall('reset() switches a proxied module back, but got a handle. Use handle.reset().');
    }
    const module = proxiedModuleIn(proxy);
    if (module === undefined) return;
    const onCopy = module.names().flatMap(key => propertySlot(proxy as object, key).layers());
    removeLayers([...module.layers(), ...onCopy].filter(layer => !layer.options.held));
}) as <T>(moduleProxy: T) => void;
