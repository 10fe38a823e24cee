import { isFunction } from '../../reflection/functions';
import { isObject, peek } from '../../reflection/properties';
import { type Layer, onUndo } from '../../slots/layers';
import { propertySlot } from '../../slots/property-slot';
import type { Slot } from '../../slots/slot';
import { bindingSlot, Variable, variableSlot } from '../live/binding-slot';
import { originOf } from '../live/commonjs-links';
import { forgetImporter, importersSlot } from '../live/importers';
import { reloadsOf } from '../live/instances';
import { ownCommonJsSlots } from '../live/live-target';
import { returnToInstance } from '../live/readers';
import { type Live, liveOf, registry } from '../live/registry';
import { propertyTarget } from '../object-target';

type Change = readonly [slots: Slot[], content: PropertyDescriptor];

/** Importers go on reading the first instance's variables, so those follow the new instance's. */
function variableChanges(first: Live, instance: Live): Change[] {
    return first.record.exports.flatMap(([name, local]): Change[] => {
        const [old, renewed] = [first, instance].map(live => live.bindings.get(local as string));
        if (old === undefined || renewed === undefined) return [];
        return [[[importersSlot(first.record.self as object, name), bindingSlot(first, old)], { get: renewed[1] }]];
    });
}

function propertyChanges(first: Live, instance: Live): Change[] {
    const [old, renewed] = [first.record.self, instance.record.self] as [object, Record<string, unknown>];
    const isPassedOn = (key: string): boolean =>
        Object.is(peek(old, key), peek(renewed, key)) && originOf(first, old, key) !== undefined;
    return [...new Set([...Object.keys(old), ...Object.keys(renewed)])]
        .filter(key => key !== '__esModule' && !isPassedOn(key))
        .map(key => [
            ownCommonJsSlots(first, old, key, propertyTarget(old)),
            { get: () => renewed[key], set: value => void (renewed[key] = value) },
        ]);
}

/** After `module.exports = fn`, each importer holds the function itself, or a compiler's object around it. */
function wholeChanges({ record }: Live, instance: Live): Change[] {
    const { self, setExports } = record;
    const holders = (registry()?.dependents.get(self as object) ?? []).map(liveOf).flatMap(importer =>
        [...importer.imports].flatMap(([local, [place, name]]) => {
            const binding = importer.bindings.get(local);
            if (binding === undefined || name !== '*' || importer.moduleAt(place) !== self) return [];
            const held = binding[1]();
            const isWrapped = isObject(held) && !isFunction(held);
            return isWrapped ? propertySlot(held, 'default') : bindingSlot(importer, binding);
        }),
    );
    const forLaterImporters = variableSlot(record, 'module.exports', () => new Variable(() => self, setExports!));
    return [[[...holders, forLaterImporters], { value: instance.record.self }]];
}

/** Whether a CommonJS module's exports are one function, which can't be changed member by member. */
export function isOneFunction({ record }: Live): boolean {
    return record.isCommonJs && isFunction(record.self);
}

/** Makes the importers of a module see the exports of its new instance. It lists each layer as it pushes it. */
export function showNewExports(first: Live, instance: Live, layers: Layer[]): void {
    const { record } = instance;
    const changes = !record.isCommonJs
        ? variableChanges(first, instance)
        : [...propertyChanges(first, instance), ...(isOneFunction(first) ? wholeChanges(first, instance) : [])];
    const own: [Slot, Layer][] = [];
    for (const [slots, content] of changes) {
        for (const slot of slots) {
            const layer = slot.push(content);
            own.push([slot, layer]);
            layers.push(layer);
        }
    }
    record.onAssignment?.(() => {
        for (const [slot, layer] of own) if (slot.top === layer) slot.place.show(layer.content);
    });
    // What `intercept` puts on the first instance's call sites holds for this one's too.
    if (record.hooks && first.record.hooks) Object.setPrototypeOf(record.hooks, first.record.hooks);
    layers.push(reloadsOf(first).push({ value: record }));
    layers.push(
        onUndo(() => {
            forgetImporter(record);
            returnToInstance(first.record);
        }),
    );
}
