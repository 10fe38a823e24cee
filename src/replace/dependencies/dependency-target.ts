import { MisuseError } from '../../errors/errors';
import { hasOwn, isObject, type Key, peek } from '../../reflection/properties';
import type { Slot } from '../../slots/slot';
import type { Target } from '../target-type';
import { barrelSlots } from './barrels';
import { dependencies, overrideSlot } from './overrides';

/** By a dependency's id, the export that project files got this object as. `*` is the whole module. */
export function originsOf(object: object): ReadonlyMap<string, string> | undefined {
    return dependencies()?.origins.get(object);
}

/** The slots of a member that can be changed in place, or else none. */
function slotsInPlace(target: Target, key: Key): Slot[] {
    try {
        return target.slots(key);
    } catch (error) {
        if (error instanceof MisuseError) return [];
        throw error;
    }
}

/**
 * A dependency, or an object that one exports. What can be changed in place is, so that other dependencies see it too.
 * Project files get the fake in any case. `inPlace` is the target that the object would be without this.
 * `isBehindBarrel`: the swap was given a project file that re-exports it.
 */
export function dependencyTarget(object: object, inPlace: (object: object) => Target, isBehindBarrel: boolean): Target {
    const origins = [...(originsOf(object) ?? [])];
    const own = inPlace(object);
    const hasDefault = origins.some(([, name]) => name === '*' || name === 'default');
    const moduleId = origins.find(([, name]) => name === '*')?.[0];
    const isModule = moduleId !== undefined;
    // Some hosts give a JSON file's keys only under `default`.
    const data = /\.json(\?import)?$/.test(moduleId ?? '') ? peek(object, 'default') : undefined;
    const isOnlyInData = (key: Key): boolean => isObject(data) && !(key in object) && hasOwn(data, key);
    const read = (key: Key): unknown => {
        if (isOnlyInData(key)) return peek(data as object, key);
        if (key !== 'default' || !hasDefault) return own.read(key);
        return isModule && 'default' in object ? peek(object, key) : object;
    };

    /** Importers of the default export read the same member from that: `React.useState`, or a key of a JSON file. */
    const slotsOnDefault = (key: Key): Slot[] => {
        const whole = key !== 'default' && 'default' in object ? peek(object, 'default') : undefined;
        if (!isObject(whole) || whole === object || !(key in whole)) return [];
        if (!Object.is(peek(whole, key), read(key))) return [];
        const slots = slotsInPlace(inPlace(whole), key);
        return slots.length > 0 ? slots : [overrideSlot(whole, whole, key, () => peek(whole, key), everyValue)];
    };

    return {
        isIndirect: true,
        isClosed: () => isModule || own.isClosed(),
        has: key =>
            own.has(key) || (key === 'default' && hasDefault) || (isModule && key in object) || isOnlyInData(key),
        names: () => own.names(),
        read,
        slots(key) {
            if (isOnlyInData(key)) return slotsOnDefault(key);
            const isWhole = key === 'default' && hasDefault;
            const slots = isWhole && !isModule ? [] : slotsInPlace(own, key);
            // What was changed in place is left as it is, since a spy may have been put over it.
            const isNotInPlace = (value: unknown): boolean => slots.length === 0 || !Object.is(value, own.read(key));
            const overrides = origins.flatMap(([id, name]) => {
                if (name === '*' || (isWhole && name === 'default'))
                    return overrideSlot(object, id, key, () => read(key), isNotInPlace);
                // A named import may be a copy of this member of the default export.
                return name === 'default' ? overrideSlot(object, id, key, () => read(key), Object.is) : [];
            });
            if (!isModule && !isWhole && slots.length === 0)
                overrides.push(overrideSlot(object, object, key, () => read(key), everyValue));
            const ofBarrels = isModule && slots.length === 0 ? barrelSlots(object, moduleId, key, isBehindBarrel) : [];
            return [...new Set([...overrides, ...slots, ...ofBarrels, ...(isModule ? slotsOnDefault(key) : [])])];
        },
    };
}

function everyValue(): boolean {
    return true;
}
