import vm from 'node:vm';
import { type Snapshots, SNAPSHOTS_KEY } from '../../values/live-module';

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
    const { setExport } = type.prototype;
    type.prototype.setExport = function (name: string, value: unknown): void {
        setExport.call(this, name, value);
        if (name !== 'default' || Object(value) !== value) return;
        const alive = snapshots.get(value as object)?.filter(ref => ref.deref() !== undefined) ?? [];
        snapshots.set(value as object, [...alive, new WeakRef(this as never)]);
    };
}
