import type { Slot } from '../../slots/slot';
import { builtin } from '../../values/host';
import { type Snapshots, SNAPSHOTS_KEY } from '../../values/live-module';
import { isObject, peek } from '../../values/properties';
import { Variable, variableSlot } from './binding-slot';
import { type Export, sourcesOf } from './commonjs-links';
import { type Live, liveOf, registry } from './registry';

/** Jest's ESM mode, under `mockswap/jest-transform`. */
function snapshots(): Snapshots | undefined {
    return (builtin('vm')?.SyntheticModule as Record<symbol, Snapshots> | undefined)?.[Symbol.for(SNAPSHOTS_KEY)];
}

export function hasImporters(module: object): boolean {
    return registry()?.dependents.has(module) === true || snapshots()?.has(module) === true;
}

/** Changes a property that holds a copy of the old value, and says whether it did. */
function updateCopy(holder: unknown, key: string, value: unknown, before: unknown): boolean {
    const own = isObject(holder) ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
    return (
        own !== undefined &&
        'value' in own &&
        Object.is(own.value, before) &&
        Reflect.defineProperty(holder as object, key, { value })
    );
}

/** `const { a } = require(…)`, and Babel's copy of a whole module for `import * as`. */
function updateVariables(live: Live, [module, name]: Export, value: unknown, before: unknown): void {
    for (const [local, [place, imported]] of live.imports) {
        const [, get, set] = live.bindings.get(local) ?? [];
        if (get === undefined || live.moduleAt(place) !== module) continue;
        if (imported === name && Object.is(get(), before)) set?.(value);
        if (imported === '*' && get() !== module) updateCopy(get(), name, value, before);
    }
}

/** The names under which a CommonJS barrel passes an export on. */
function reExportsOf(live: Live, [module, name]: Export): string[] {
    const { isCommonJs, self } = live.record;
    if (!isCommonJs || !isObject(self) || self === module) return [];
    const isThisExport = ([source, key]: Export): boolean => source === module && key === name;
    const locals = [...live.imports].flatMap(([local, [, imported]]) => (imported === name ? [local] : []));
    const renamed = live.record.exports.flatMap(([key, to]) =>
        (typeof to === 'string' ? locals.includes(to) : to[1] === name) ? [key] : [],
    );
    return [...new Set([name, ...locals, ...renamed])].filter(
        key => key in self && sourcesOf(live, key).some(isThisExport),
    );
}

/** Goes down to every copy that an importer took, through any barrels. One that has changed since is left. */
function updateImporters(root: Export, value: unknown, before: unknown): void {
    const todo = [root];
    const seen = new Map<object, Set<string>>();
    for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
        const [module, name] = next;
        if (seen.get(module)?.has(name)) continue;
        seen.set(module, (seen.get(module) ?? new Set<string>()).add(name));
        for (const snapshot of snapshots()?.get(module) ?? []) {
            const held = snapshot.deref();
            if (held && name !== 'default' && name in held.namespace) held.setExport(name, value);
        }
        for (const live of (registry()?.dependents.get(module) ?? []).map(liveOf)) {
            updateVariables(live, next, value, before);
            const barrel = live.record.self as object;
            for (const key of reExportsOf(live, next)) {
                const isGetter = Object.getOwnPropertyDescriptor(barrel, key)?.get !== undefined;
                if (isGetter || updateCopy(barrel, key, value, before)) todo.push([barrel, key]);
            }
        }
    }
}

/**
 * The slot of all the copies that importers hold of one export. They are looked up at each change, so that a module
 * which loads during a swap gets the original back too. It reads the original from the export: push on it first.
 */
export function importersSlot(module: object, name: string): Slot {
    const write = (value: unknown, before: unknown): void => updateImporters([module, name], value, before);
    return variableSlot(module, name, () => new Variable(() => peek(module, name), write));
}
