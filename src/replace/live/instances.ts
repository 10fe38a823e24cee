import { Slot } from '../../slots/slot';
import type { LiveModule } from '../../values/live-module';
import { shared } from '../../values/shared-state';
import { type Live, liveOf } from './registry';

/** For each module, one layer for each `reload` of it, which holds the instance that ran then. */
const reloads = shared('reloads', () => new WeakMap<LiveModule, Slot>());

export function reloadsOf({ record }: Live): Slot {
    const slot = reloads.get(record) ?? new Slot();
    reloads.set(record, slot);
    return slot;
}

/** The instance whose exports a module's importers see now, if it has been reloaded. */
export function reloadedAs({ record }: Live): Live | undefined {
    const instance = reloads.get(record)?.top?.content.value as LiveModule | undefined;
    return instance && liveOf(instance);
}
