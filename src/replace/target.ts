import { type ProxiedModule, proxiedModuleOf } from '../proxy/proxied-module';
import { type Names, PROXIED } from '../slots/offers';
import { obstacleTo, propertySlot } from '../slots/property-slot';
import type { Slot } from '../slots/slot';
import { type AnyFunction, isFunction } from '../values/functions';
import { markOf } from '../values/marks';
import { print } from '../values/print';
import { hasOwn, type Key, lineage, peek, tagOf } from '../values/properties';
import { howToPatch, howToStopIgnoring, howToTransform } from './host-advice';
import { hasImporters, importersSlot } from './live/importers';
import { commonJsSlots, type Follow, namespaceSlots } from './live/live-target';
import { currentSetUp, type Live, liveModuleOf } from './live/registry';
import {
    exportsAtDefault,
    exportsBehindCopy,
    isEmptyStandIn,
    isMarkedAsModule,
    isModule,
    isPrivateCopy,
    isSealedNamespace,
    packageOf,
} from './module-shapes';
import { cannotReplace } from './refusals';

/** Something to replace members of, and the slots through which that reaches everyone who uses them. */
export interface Target extends Names {
    /** Throws where the member can't be replaced. */
    slots(key: Key): Slot[];
    /** Set where reading the member back gives something else than what was put there: a forwarder, say. */
    readonly isIndirect?: boolean;
}

/** On what `internals` returns: its target. */
export const TARGET = Symbol.for('mockswap.target');

/** `from` lists the barrels that led to this module. */
export function targetOf(given: object, from: readonly object[] = []): Target {
    if (hasOwn(given, TARGET)) return markOf(given, TARGET) as Target;
    const live = liveModuleOf(given);
    // A `jest.mock` factory's result is no transformed module, so one that looks like a copy is a barrel.
    if (live !== undefined && !hasOwn(given, PROXIED)) return liveTarget(live, given, from);
    const proxied = proxiedModuleOf(given);
    if (proxied !== undefined) return proxyTarget(proxied, given);
    if (isEmptyStandIn(given)) {
        const cause = 'the module is empty in this bundle, as a Node builtin is in a browser';
        const fix = (): string => 'Run this test under Node, or swap the module of your own that uses it.';
        return { ...refusingTarget(given, cause, fix), has: () => true };
    }
    const atDefault = exportsAtDefault(given);
    if (atDefault !== undefined) return copyTarget(given, targetOf(atDefault), true);
    if (isPrivateCopy(given)) {
        const real = exportsBehindCopy(given);
        if (real !== undefined) return copyTarget(given, targetOf(real), false);
        return refusingTarget(given, "this is one importer's private copy of a module, which no other importer sees");
    }
    return objectTarget(given);
}

/** Whether this is a module whose exports may be getters. */
export function isModuleOfExports(object: object): boolean {
    if (isMarkedAsModule(object) || isSealedNamespace(object) || hasOwn(object, TARGET)) return true;
    if (liveModuleOf(object)?.record.isCommonJs === false) return true;
    return proxiedModuleOf(object) !== undefined || exportsAtDefault(object) !== undefined;
}

function namesOf(object: object): Names {
    return {
        isClosed: () => isModule(object),
        has: key => lineage(object).some(owner => hasOwn(owner, key)),
        names: () => Object.keys(object),
        read: key => peek(object, key),
    };
}

function refusingTarget(given: object, cause: string, fix = howToTransform): Target {
    return {
        ...namesOf(given),
        isClosed: () => true,
        slots(key): never {
            throw cannotReplace(key, cause, fix());
        },
    };
}

function liveTarget(live: Live, object: object, from: readonly object[]): Target {
    const follow: Follow = (module, name, passed) => targetOf(module, passed).slots(name);
    const { has, names, read } = namesOf(object);
    // Spelt out: V8 makes a new shape for each spread that is added to, which was a third of a swap's time.
    return {
        has,
        names,
        read,
        isClosed: () => true,
        slots: key =>
            live.record.isCommonJs
                ? commonJsSlots(live, object, key, propertyTarget(object), follow, from)
                : namespaceSlots(live, object, key, follow, from),
    };
}

function objectTarget(object: object): Target {
    const setUp = currentSetUp();
    if (isSealedNamespace(object) || (setUp?.isDirect && tagOf(object) === 'Module')) {
        const frozen = isMarkedAsModule(object) || !Object.isFrozen(object) ? '' : 'the object is frozen, or ';
        return refusingTarget(object, `${frozen}this is an ES module that mockswap's transform has not seen`);
    }
    const ignored = packageOf(object, setUp?.ignoredPackages ?? []);
    if (ignored !== undefined)
        return refusingTarget(object, `Jest keeps ${ignored} from the transform`, howToStopIgnoring);
    const asProperty = propertyTarget(object);
    // Transformed files may hold copies of the exports of a builtin or of any other module, now or before the undo.
    if (setUp === undefined && !hasImporters(object)) return asProperty;
    return {
        ...asProperty,
        slots: key => [...(typeof key === 'string' ? [importersSlot(object, key)] : []), ...asProperty.slots(key)],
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

function propertyTarget(object: object): Target {
    return {
        ...namesOf(object),
        slots(key) {
            if (isFunction(object) && !(key in object)) refuseLikelySlip(object, key);
            const obstacle = obstacleTo(object, key);
            if (obstacle === undefined) return [propertySlot(object, key)];
            if (Object.isExtensible(object) && isMarkedAsModule(object)) {
                throw cannotReplace(
                    key,
                    'the module was loaded before mockswap, so its exports are fixed',
                    howToPatch(),
                );
            }
            throw cannotReplace(key, obstacle, 'Swap the export or the property that holds this object instead.');
        },
    };
}

/** A copy that holds values, not getters, needs a layer of its own. */
function slotOfCopy(copy: object, key: Key): Slot[] {
    const own = Object.getOwnPropertyDescriptor(copy, key);
    return own?.configurable && 'value' in own ? [propertySlot(copy, key)] : [];
}

function copyTarget(copy: object, real: Target, holdsAtDefault: boolean): Target {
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

function proxyTarget(module: ProxiedModule, given: object): Target {
    return {
        isIndirect: true,
        isClosed: () => true,
        has: key => module.has(key),
        names: () => module.names(),
        read: key => module.read(key),
        slots: key => [module.slot(key), ...(isFunction(module.read(key)) ? [] : slotOfCopy(given, key))],
    };
}
