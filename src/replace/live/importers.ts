import { type Binding, type LiveModule, type Snapshots, SNAPSHOTS_KEY } from '../../contract/live-module';
import { builtin } from '../../environment/host';
import { findDescriptor, isObject, peek, quietly } from '../../reflection/properties';
import { valueOf } from '../../slots/layers';
import type { Place, Slot } from '../../slots/slot';
import { variableSlot } from './binding-slot';
import { type Export, sourcesOf } from './commonjs-links';
import { type Live, liveModuleOf, liveOf, registry } from './registry';

/** Jest's ESM mode, under `mockswap/jest-transform`. */
function snapshots(): Snapshots | undefined {
    return (builtin('vm')?.SyntheticModule as Record<symbol, Snapshots> | undefined)?.[Symbol.for(SNAPSHOTS_KEY)];
}

export function hasImporters(module: object): boolean {
    return registry()?.dependents.has(module) === true || snapshots()?.has(module) === true;
}

function ownDescriptor(holder: unknown, key: string): PropertyDescriptor | undefined {
    return isObject(holder) ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
}

/** Changes a property that holds a copy of the old value, and says whether it did. */
function updateCopy(holder: unknown, key: string, value: unknown, before: unknown): boolean {
    const own = ownDescriptor(holder, key);
    return (
        own !== undefined &&
        'value' in own &&
        Object.is(own.value, before) &&
        Reflect.defineProperty(holder as object, key, { value })
    );
}

/** The variables of `const { a } = require(…)`, and of Babel's copy of a whole module for `import * as`. */
function copiesIn(live: Live, [module, name]: Export): [binding: Binding, isWhole: boolean][] {
    return [...live.imports].flatMap(([local, [place, imported]]): [Binding, boolean][] => {
        const binding = live.bindings.get(local);
        if (binding === undefined || live.moduleAt(place) !== module) return [];
        if (imported !== '*') return imported === name ? [[binding, false]] : [];
        const whole = binding[1]();
        return whole !== module && 'value' in Object(ownDescriptor(whole, name)) ? [[binding, true]] : [];
    });
}

function moduleReExportsOf(live: Live, [module, name]: Export): string[] {
    const { exports, stars } = live.record;
    const isUnderStar = name !== 'default' && !live.links.has(name) && stars.some(at => live.moduleAt(at) === module);
    const named = exports.filter(
        ([, to]) => typeof to !== 'string' && to[1] === name && live.moduleAt(to[0]) === module,
    );
    return [...named.map(([key]) => key), ...(isUnderStar ? [name] : [])];
}

/** The names under which a barrel passes an export on. */
function reExportsOf(live: Live, [module, name]: Export): string[] {
    const { isCommonJs, self } = live.record;
    if (!isObject(self) || self === module) return [];
    if (!isCommonJs) return moduleReExportsOf(live, [module, name]);
    const isThisExport = ([source, key]: Export): boolean => source === module && key === name;
    const locals = [...live.imports].flatMap(([local, [, imported]]) => (imported === name ? [local] : []));
    const renamed = live.record.exports.flatMap(([key, to]) =>
        (typeof to === 'string' ? locals.includes(to) : to[1] === name) ? [key] : [],
    );
    return [...new Set([name, ...locals, ...renamed])].filter(
        key => key in self && sourcesOf(live, key).some(isThisExport),
    );
}

/** For each export: the importers that hold a copy of it, out of the first so many of its module's. */
const knownHolders = new WeakMap<object, Map<string, { asked: number; holders: Live[] }>>();

/** Each importer is asked once, so that those which only read `module.name` cost a swap nothing. */
function holdersOf([module, name]: Export): Live[] {
    const dependents = registry()?.dependents.get(module) ?? [];
    const ofModule = knownHolders.get(module) ?? new Map<string, { asked: number; holders: Live[] }>();
    const known = ofModule.get(name) ?? { asked: 0, holders: [] };
    knownHolders.set(module, ofModule.set(name, known));
    for (const live of dependents.slice(known.asked).map(liveOf)) {
        if (copiesIn(live, [module, name]).length > 0 || reExportsOf(live, [module, name]).length > 0)
            known.holders.push(live);
    }
    known.asked = dependents.length;
    return known.holders;
}

/** Lets go of an instance of a module that nothing uses any more. */
export function forgetImporter(record: LiveModule): void {
    for (const module of record.required.filter(isObject)) {
        const dependents = registry()?.dependents.get(module) ?? [];
        if (dependents.includes(record)) dependents.splice(dependents.lastIndexOf(record), 1);
        knownHolders.delete(module);
    }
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
        for (const live of holdersOf(next)) {
            for (const [[, get, set], isWhole] of copiesIn(live, next)) {
                if (isWhole) updateCopy(get(), name, value, before);
                else if (Object.is(get(), before)) set?.(value);
            }
            const barrel = live.record.self as object;
            for (const key of reExportsOf(live, next)) {
                const isLive = !live.record.isCommonJs || ownDescriptor(barrel, key)?.get !== undefined;
                if (isLive || updateCopy(barrel, key, value, before)) todo.push([barrel, key]);
            }
        }
    }
}

/** All the copies of one export. While nothing imports the object, it runs no getter. */
class Copies implements Place {
    readonly isLasting: boolean;
    private original: PropertyDescriptor | undefined = undefined;
    private shown: PropertyDescriptor | undefined = undefined;

    constructor(
        private readonly module: object,
        private readonly name: string,
    ) {
        this.isLasting = liveModuleOf(module) !== undefined;
    }

    show(content: PropertyDescriptor): void {
        const { module, name } = this;
        if (this.original === undefined) {
            // A transformed module's getter reads a variable that is about to change.
            const mayWait = !hasImporters(module) && liveModuleOf(module) === undefined;
            const get = mayWait ? findDescriptor(module, name)?.get : undefined;
            this.original = get ? { get } : { value: peek(module, name) };
        }
        const before = this.shown ?? this.original;
        this.shown = content;
        if (!hasImporters(module)) return;
        this.shown = { value: this.read(content) };
        updateImporters([module, name], this.shown.value, this.read(before));
    }

    showOriginal(): void {
        this.show(this.original ?? {});
        this.original = this.shown = undefined;
    }

    readOriginal(): unknown {
        return this.read(this.original ?? {});
    }

    private read(content: PropertyDescriptor): unknown {
        return quietly(() => valueOf(content, this.module));
    }
}

/**
 * The slot of all the copies that importers hold of one export. They are looked up at each change, so that a module
 * which loads during a swap gets the original back too. It reads the original from the export: push on it first.
 */
export function importersSlot(module: object, name: string): Slot {
    return variableSlot(module, name, () => new Copies(module, name));
}
