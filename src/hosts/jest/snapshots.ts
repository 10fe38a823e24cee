import vm from 'node:vm';
import { type Snapshots, SNAPSHOTS_KEY } from '../../contract/live-module';
import { shared } from '../../state/shared-state';

interface Snapshot {
    readonly namespace: object;
    setExport(name: string, value: unknown): void;
}

const awaited = shared('awaited snapshots', (): [names: string, listener: (module: Snapshot) => void][] => []);

/** Calls `listener` with the next module that Jest makes with these names, once that has its values. */
export function followSnapshot(names: readonly string[], listener: (module: Snapshot) => void): void {
    awaited.push([[...names].sort().join(), listener]);
}

function listenerFor(names: readonly string[]): ((module: Snapshot) => void) | undefined {
    const at = awaited.findIndex(([wanted]) => wanted === [...names].sort().join());
    return at === -1 ? undefined : awaited.splice(at, 1)[0]?.[1];
}

/**
 * In ESM mode, Jest gives importers of a builtin or a CommonJS module a `SyntheticModule` with copies of its exports.
 * This lists them by the exports that they copy, so that a swap can set them again.
 */
export function trackSnapshots(): void {
    const type = vm.SyntheticModule as (typeof vm.SyntheticModule & Record<symbol, Snapshots>) | undefined;
    const key = Symbol.for(SNAPSHOTS_KEY);
    if (type === undefined || key in type) return;
    const snapshots: Snapshots = new WeakMap();
    Object.defineProperty(type, key, { value: snapshots });
    const track = (module: vm.SyntheticModule): void => {
        const exports = (module.namespace as { default?: object }).default;
        if (exports === undefined || Object(exports) !== exports) return;
        const alive = snapshots.get(exports)?.filter(ref => ref.deref() !== undefined) ?? [];
        snapshots.set(exports, [...alive, new WeakRef(module as never)]);
    };
    // Node gives `fill` an inner object as `this`, so only the constructor sees both it and the module.
    vm.SyntheticModule = new Proxy(type, {
        construct(_, [names, fill, options]: ConstructorParameters<typeof type>, subclass): object {
            const listener = listenerFor(names);
            function fillAndTrack(this: vm.SyntheticModule): void {
                fill.call(this);
                (listener ?? track)(module);
            }
            const module = Reflect.construct(
                type as typeof vm.SyntheticModule,
                [names, fillAndTrack, options],
                subclass,
            ) as vm.SyntheticModule;
            return module;
        },
    });
}
