import type { LiveModule } from '../../contract/live-module';
import { LayerStack } from '../../slots/layers';
import { shared } from '../../state/shared-state';
import { type Live, liveOf } from './registry';

/** For each module, one layer for each `reload` of it, which holds the instance that ran then. */
const reloads = shared('reloads', () => new WeakMap<LiveModule, LayerStack>());

export function reloadsOf({ record }: Live): LayerStack {
    const stack = reloads.get(record) ?? new LayerStack();
    reloads.set(record, stack);
    return stack;
}

/** The instance whose exports a module's importers see now, if it has been reloaded. */
export function reloadedAs({ record }: Live): Live | undefined {
    const instance = reloads.get(record)?.top?.content.value as LiveModule | undefined;
    return instance && liveOf(instance);
}
