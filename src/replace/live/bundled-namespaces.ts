import type { Binding, LiveModule, Registry } from '../../contract/live-module';
import { isObject, peek } from '../../reflection/properties';

// A bundler may make several namespaces for one module, as Rollup does for each chunk, and some modules can't import
// their own. Such a namespace is known by what it shows.

function mayBeNamespace(object: object, keys: readonly string[]): boolean {
    const isGetter = (key: string): boolean => Object.getOwnPropertyDescriptor(object, key)?.get !== undefined;
    return keys.length > 0 && (!Object.isExtensible(object) || keys.every(isGetter));
}

/** Whether the object's member follows this very variable. */
function follows(object: object, key: string, [, get, set]: Binding): boolean {
    const [value, probe] = [get(), {}];
    if (set === undefined || !Object.is(peek(object, key), value)) return Object.is(peek(object, key), value);
    set(probe);
    const doesFollow = peek(object, key) === probe;
    set(value);
    return doesFollow;
}

function hasExportsOf(record: LiveModule, object: object, keys: readonly string[]): boolean {
    const { exports, stars, required } = record;
    const hasRoom = stars.length > 0 ? exports.length <= keys.length : exports.length === keys.length;
    if (record.isCommonJs || !hasRoom || !exports.every(([name]) => name in object)) return false;
    const [bindings, modules] = [record.bindings(), [...required, ...record.namespaces()]];
    const isSameIn = (module: unknown, name: string, key: string): boolean =>
        // The module that a barrel passes on may show the same as the barrel, and is not the barrel.
        (module !== object || name !== key) &&
        isObject(module) &&
        name in module &&
        Object.is(peek(module, name), peek(object, key));
    return keys.every(key => {
        const to = exports.find(([name]) => name === key)?.[1];
        if (to === undefined) return stars.some(place => isSameIn(modules[place], key, key));
        if (typeof to !== 'string') return to[1] === '*' || isSameIn(modules[to[0]], to[1], key);
        const binding = bindings.find(([name]) => name === to);
        return binding !== undefined && follows(object, key, binding);
    });
}

/** The module whose exports this object shows. From now on the registry knows the object too. */
export function recognizeNamespace(registry: Registry, object: object): LiveModule | undefined {
    const keys = Object.keys(object);
    if (!mayBeNamespace(object, keys)) return undefined;
    const found = [...registry.latest.values()].filter(({ record }) => hasExportsOf(record, object, keys));
    // A barrel may show the same as the one module behind it, which has the variables.
    const record = (found.find(one => one.record.exports.some(([, to]) => typeof to === 'string')) ?? found[0])?.record;
    if (record === undefined) return undefined;
    registry.set(object, Object.assign(record, { self: record.self ?? object }));
    return record;
}
