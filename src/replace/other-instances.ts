import type { LiveModule } from '../contract/live-module';
import { currentHost, loadedModules } from '../environment/host';
import { isObject, quietly } from '../reflection/properties';
import { type Layer, liveLayers } from '../slots/layers';
import { type Slot, slotOf } from '../slots/slot';
import { isInTest, onTestStart } from '../slots/undo';
import { shared } from '../state/shared-state';
import { warn } from '../warnings/warn';
import { bindingSlot } from './live/binding-slot';
import { reloadedAs } from './live/instances';
import { liveOf, liveRecord, registry } from './live/registry';
import { targetOf } from './target';

// A module runs a second time after `jest.resetModules()`, or when it is imported with a query.

const IS_VITEST = currentHost() === 'vitest';

const runs = shared('module runs', () => {
    const counts = { beforeTest: 0 };
    onTestStart(() => void (counts.beforeTest = registry()?.runs ?? 0));
    return counts;
});

/** The module of whose variable or export this is a layer. */
function moduleUnder(layer: Layer): LiveModule | undefined {
    const owner = slotOf(layer)?.address?.[0];
    return owner && (registry()?.get(owner) ?? liveRecord(owner));
}

function sameSlotsIn(instance: LiveModule, layer: Layer): Slot[] {
    const [owner, name] = slotOf(layer)?.address as [object, string];
    const { self } = instance;
    if (owner !== moduleUnder(layer)) return isObject(self) && name in self ? targetOf(self).slots(name) : [];
    const binding = liveOf(instance).bindings.get(name);
    return binding === undefined ? [] : [bindingSlot(liveOf(instance), binding)];
}

function carrySwapsTo(instance: LiveModule): void {
    // A `reload` shows its instance in its own way.
    if (registry()?.onLoad !== undefined) return;
    for (const layer of liveLayers()) {
        const { content, options, order } = layer;
        // A spy would call through to the old instance.
        if (!('value' in content) || options.yields || options.isCopy) continue;
        if (moduleUnder(layer)?.file !== instance.file) continue;
        for (const slot of sameSlotsIn(instance, layer))
            layer.takeAlong(slot.push(content, { order, held: true, isCopy: true }));
    }
}

/** Makes these new layers hold for instances of their modules that load later. Warns of those that they miss. */
export function reachOtherInstances(layers: readonly Layer[]): void {
    const modules = registry();
    if (modules === undefined) return;
    modules.onRunAgain ??= carrySwapsTo;
    const hasLoaded = modules.runs !== runs.beforeTest && isInTest();
    if (!hasLoaded && !IS_VITEST) return;
    for (const record of new Set(layers.map(moduleUnder))) {
        if (record !== undefined && IS_VITEST) checkRequiredCopy(record);
        if (record !== undefined && hasLoaded) checkNewerInstance(record);
    }
}

function checkNewerInstance(record: LiveModule): void {
    const latest = registry()?.latest.get(record.file);
    if (latest === undefined || latest.record === record || latest.run <= runs.beforeTest) return;
    if (reloadedAs(liveOf(record))?.record === latest.record) return;
    warn(
        'missed-swap',
        record.file,
        `This test has loaded ${record.file} a second time, and the swap is on the first instance, so the importers of the second miss it.\n` +
            'Swap before the module loads again, or swap what a new import or require of it gives.',
    );
}

/** Vitest runs what is imported, and leaves `require` to Node, which runs the file once more. */
function checkRequiredCopy({ file, self }: LiveModule): void {
    const isCopy = ({ filename, exports }: NodeJS.Module): boolean => {
        const path = String(filename).replace(/\\/g, '/');
        return exports !== self && path.endsWith(`/${file}`) && !path.includes('/node_modules/');
    };
    if (!quietly(() => loadedModules().some(isCopy))) return;
    warn(
        'missed-swap',
        file,
        `Under Vitest, require has loaded a second copy of ${file}, and the files that use that copy miss the swap.\n` +
            'Load it with import in those files.',
    );
}
