import type { ProxiedModule } from '../proxy/proxied-module';
import { isFunction } from '../reflection/functions';
import type { Key } from '../reflection/properties';
import { propertySlot } from '../slots/property-slot';
import type { Slot } from '../slots/slot';
import { cannotReplace } from './refusals';
import type { Target } from './target-type';

/** A copy that holds values, not getters, needs a layer of its own. */
function slotOfCopy(copy: object, key: Key): Slot[] {
    const own = Object.getOwnPropertyDescriptor(copy, key);
    return own?.configurable && 'value' in own ? [propertySlot(copy, key)] : [];
}

export function copyTarget(copy: object, real: Target, holdsAtDefault: boolean): Target {
    const isWhole = (key: Key): boolean => holdsAtDefault && key === 'default' && !real.has(key);
    return {
        isIndirect: real.isIndirect ?? false,
        isClosed: () => true,
        has: key => isWhole(key) || real.has(key),
        names: () => real.names(),
        read: key => real.read(key),
        slots(key) {
            if (!isWhole(key)) return [...real.slots(key), ...slotOfCopy(copy, key)];
            const cause = 'it is the whole of a CommonJS or built-in module, and each importer holds it already';
            throw cannotReplace(key, cause, 'Replace its members by name instead: swap(module, { name: fake })');
        },
    };
}

export function proxyTarget(module: ProxiedModule, given: object): Target {
    return {
        isIndirect: true,
        isClosed: () => true,
        has: key => module.has(key),
        names: () => module.names(),
        read: key => module.read(key),
        slots: key => [module.slot(key), ...(isFunction(module.read(key)) ? [] : slotOfCopy(given, key))],
    };
}
