import { type AnyFunction, isFunction } from '../reflection/functions';
import { hasOwn, type Key, lineage, peek } from '../reflection/properties';
import { obstacleTo, propertySlot } from '../slots/property-slot';
import type { Names } from '../slots/replacement-keys';
import { print } from '../values/print';
import { howToPatch, howToTransform } from './host-advice';
import { hasImporters, importersSlot } from './live/importers';
import { currentSetUp } from './live/registry';
import { isMarkedAsModule, isModule } from './module-shapes';
import { sourceOfModule } from './module-source';
import { cannotReplaceLocation, isPartOfLocation } from './page-location';
import { cannotReplace } from './refusals';
import type { Target } from './target-type';

export function namesOf(object: object): Names {
    return {
        isClosed: () => isModule(object),
        has: key => lineage(object).some(owner => hasOwn(owner, key)),
        names: () => Object.keys(object),
        read: key => peek(object, key),
    };
}

export function refusingTarget(
    given: object,
    cause: string,
    fix = (): string => howToTransform(sourceOfModule(given)),
): Target {
    return {
        ...namesOf(given),
        isClosed: () => true,
        slots(key): never {
            throw cannotReplace(key, cause, fix());
        },
    };
}

/** A new property on a function or a class would be read by nobody, where one of these was meant. */
function refuseLikelySlip(fn: AnyFunction, key: Key): void {
    if (key in Object(fn.prototype)) {
        throw cannotReplace(
            key,
            `it is a member of the instances of ${print(fn)}`,
            'Give it the prototype: swap(Class.prototype, { name: fake })',
        );
    }
    if (key === 'default' || key === fn.name) {
        throw cannotReplace(
            key,
            `${print(fn)} is the export, not its module`,
            "Give it the module: import * as module from './module'",
        );
    }
}

export function propertyTarget(object: object): Target {
    return {
        ...namesOf(object),
        slots(key) {
            if (isFunction(object) && !(key in object)) refuseLikelySlip(object, key);
            const obstacle = obstacleTo(object, key);
            if (obstacle === undefined) return [propertySlot(object, key)];
            if (isPartOfLocation(object, key)) throw cannotReplaceLocation(key);
            if (Object.isExtensible(object) && isMarkedAsModule(object)) {
                throw cannotReplace(
                    key,
                    'the module was loaded before mockswap, so its exports are fixed',
                    howToPatch(sourceOfModule(object)),
                );
            }
            throw cannotReplace(key, obstacle, 'Swap the export or the property that holds this object instead.');
        },
    };
}

export function objectTarget(object: object): Target {
    const asProperty = propertyTarget(object);
    // Transformed files may hold copies of the exports of a builtin or of any other module, now or before the undo.
    if (currentSetUp() === undefined && !hasImporters(object)) return asProperty;
    return {
        ...asProperty,
        slots: key => [...(typeof key === 'string' ? [importersSlot(object, key)] : []), ...asProperty.slots(key)],
    };
}
