import { builtin, loadedModules } from '../environment/host';
import { sourceOf } from '../reflection/functions';
import { hasOwn, isObject, isPlain, peek, tagOf } from '../reflection/properties';
import { isBuiltinModule } from '../slots/builtins';
import { registry } from './live/registry';

const RETURNS_A_NAME = /^(\(\)\s*=>|function\s*\(\)\s*\{\s*return)\s*[\p{ID_Continue}$.]+[;\s}]*$/u;

function getterOf(object: object, key: PropertyKey): (() => unknown) | undefined {
    return Object.getOwnPropertyDescriptor(object, key)?.get;
}

export function isMarkedAsModule(object: object): boolean {
    return tagOf(object) === 'Module' || hasOwn(object, '__esModule');
}

/** The exports of every CommonJS module that is known to have loaded. */
function commonJsModules(): unknown[] {
    return [...loadedModules().map(({ exports }): unknown => exports), ...(registry()?.commonJs ?? [])];
}

function isCommonJs(object: object): boolean {
    return registry()?.get(object)?.isCommonJs ?? commonJsModules().includes(object);
}

/** It goes through every loaded module, so ask only on the way to an error or for a rare shape. */
export function isModule(object: object): boolean {
    return isMarkedAsModule(object) || isBuiltinModule(object) || isCommonJs(object);
}

/** The one of these packages whose exports these are. */
export function packageOf(object: object, names: readonly string[]): string | undefined {
    if (names.length === 0) return undefined;
    const file = loadedModules().find(({ exports }) => exports === object)?.filename;
    return names.find(name => file?.replace(/\\/g, '/').includes(`/node_modules/${name}/`));
}

/** What a bundler gives for a module that it was told to leave out, such as a Node builtin in a browser. */
export function isEmptyStandIn(object: object): boolean {
    if (!hasOwn(object, 'default') || Object.keys(object).length > 1) return false;
    const real = peek(object, 'default');
    if (!isObject(real) || Reflect.ownKeys(real).length > 0 || builtin('module') !== undefined) return false;
    try {
        return isPlain(real) && Reflect.get(real, '__esModule') === undefined && tagOf(object) === 'Module';
    } catch {
        // Vite's throws at every read, and its `import * as` is an ordinary object.
        return true;
    }
}

/** A namespace whose importers don't read from it, so that no property of it can replace anything. */
export function isSealedNamespace(object: object): boolean {
    // Rollup freezes its namespaces, and gives them no prototype.
    if (!Object.isExtensible(object))
        return tagOf(object) === 'Module' || (Object.getPrototypeOf(object) === null && Object.isFrozen(object));
    if (!isPlain(object) || isMarkedAsModule(object)) return false;
    // In esbuild's bundles: `{ hour: () => hour }` turned into getters, which keep the names of their keys.
    const keys = Object.keys(object);
    const isBinding = (key: string): boolean => {
        const getter = getterOf(object, key);
        return getter?.name === key && RETURNS_A_NAME.test(sourceOf(getter));
    };
    return keys.length > 0 && keys.every(isBinding);
}

/** The exports behind an `import * as` of a builtin or of a CommonJS module, which hold them as `default`. */
export function exportsAtDefault(object: object): object | undefined {
    if (!hasOwn(object, 'default')) return undefined;
    const named = tagOf(object) === 'Module' ? peek(object, 'module.exports') : undefined;
    if (isObject(named) && named !== object && Object.isExtensible(object)) return named;
    const real = peek(object, 'default');
    if (!isObject(real) || real === object) return undefined;
    const keys = Object.keys(object).filter(key => key !== 'default' && key !== 'module.exports');
    if (!keys.every(key => key in real || peek(object, key) === undefined)) return undefined;
    if (isMarkedAsModule(object)) {
        // A compiled module may have a builtin or another module as its own default export.
        const isMadeByHost = keys.length > 0 || !Object.isExtensible(object);
        // Jest gives each test file a `process` of its own.
        const isBuiltin = isBuiltinModule(real) || real === (globalThis as { process?: object }).process;
        const isBehindIt = isBuiltin || (tagOf(object) === 'Module' && (isCommonJs(real) || isReadBy(object, real)));
        return isMadeByHost && isBehindIt ? real : undefined;
    }
    const isAllGetters = keys.length > 0 && keys.every(key => getterOf(object, key) !== undefined);
    // Babel's and SWC's copy, also of what is no loaded module: the result of a `jest.mock` factory.
    const isInteropCopy = keys.length > 0 && Object.getPrototypeOf(object) === null;
    return isAllGetters || isInteropCopy || isModule(real) ? real : undefined;
}

/** esbuild gives each importer of a compiled ES module a copy of its own, down to a getter for `__esModule`. */
export function isPrivateCopy(object: object): boolean {
    return getterOf(object, '__esModule') !== undefined && tagOf(object) !== 'Module';
}

/** The one loaded module that has this copy's names and values. */
export function exportsBehindCopy(copy: object): object | undefined {
    const keys = Object.keys(copy).filter(key => key !== 'default');
    const isAlike = (real: unknown): real is object =>
        isObject(real) &&
        real !== copy &&
        hasOwn(real, '__esModule') &&
        Object.keys(real).filter(key => key !== 'default').length === keys.length &&
        keys.every(key => hasOwn(real, key) && Object.is(peek(real, key), peek(copy, key)));
    const candidates = [...new Set(commonJsModules())].filter(isAlike);
    // A barrel looks like the module behind it.
    return candidates.length > 1 ? candidates.find(real => isReadBy(copy, real)) : candidates[0];
}

/** Whether the copy's getters read from this object, which a probe shows. */
function isReadBy(copy: object, real: object): boolean {
    const probe = {};
    const key = Object.keys(real).find(
        name => getterOf(copy, name) && Object.getOwnPropertyDescriptor(real, name)?.configurable,
    );
    if (key === undefined) return false;
    const before = Object.getOwnPropertyDescriptor(real, key) as PropertyDescriptor;
    Object.defineProperty(real, key, { value: probe, configurable: true });
    const isRead = peek(copy, key) === probe;
    Object.defineProperty(real, key, before);
    return isRead;
}
