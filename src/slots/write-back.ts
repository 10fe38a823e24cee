import { currentHost } from '../environment/host';
import { isAccessor } from '../reflection/properties';
import { afterDefine } from '../state/after-define';
import { shared } from '../state/shared-state';
import { syncBuiltins } from './builtins';

/** What a swap showed, and the runner's spy that went over it. */
export interface SpiedFake {
    readonly fake: PropertyDescriptor;
    readonly spy: unknown;
}

/** For each write that may still come: what undoes it, if it has. */
const awaited = shared('awaited write-backs', () => new Set<{ target: object; key: PropertyKey; undo(): void }>());

/** For the writes that can't be seen as they happen: node:test's, and Jest's to a getter. */
export function undoWriteBacks(): void {
    for (const { undo } of awaited) undo();
}

/** For a property that gets a new layer, which may show the same fake. */
export function stopAwaitingWriteBack(target: object, key: PropertyKey): void {
    if (awaited.size === 0) return;
    undoWriteBacks();
    for (const one of awaited) if (one.target === target && one.key === key) awaited.delete(one);
}

/**
 * A runner's spy that went over our fake takes that for the original, and writes it back when it is restored. If the
 * swap is off by then, this waits for that write and puts `original` there instead. Jest and Jasmine assign, which a
 * setter sees. Vitest and Sinon define, which the export patch sees.
 */
export function guardAgainstWriteBack(
    target: object,
    key: PropertyKey,
    { fake, spy }: SpiedFake,
    original: PropertyDescriptor | undefined,
): void {
    const listeners = afterDefine.get(target) ?? new Set();
    afterDefine.set(target, listeners.add(onDefine));
    const entry = { target, key, undo: onDefine };
    awaited.add(entry);
    const write = (descriptor: PropertyDescriptor | undefined): void => {
        listeners.delete(onDefine);
        awaited.delete(entry);
        if (descriptor === undefined) Reflect.deleteProperty(target, key);
        else Reflect.defineProperty(target, key, descriptor);
        syncBuiltins();
    };
    function onDefine(): void {
        const now = Object.getOwnPropertyDescriptor(target, key);
        if (now !== undefined && now.value === fake.value && now.get === fake.get) write(original);
    }

    // Those that define need no setter, and Sinon would trip on one.
    if (currentHost() === 'vitest' || 'isSinonProxy' in Object(spy)) return;
    if (isAccessor(fake) || (original !== undefined && (isAccessor(original) || !original.configurable))) return;
    const enumerable = original?.enumerable ?? false;
    Reflect.defineProperty(target, key, {
        get: (): unknown =>
            original ? original.value : Reflect.get(Object(Object.getPrototypeOf(target)), key, target),
        set(this: object, value: unknown): void {
            const assigned = { value, writable: true, enumerable: true, configurable: true };
            if (this !== target) Reflect.defineProperty(this, key, assigned);
            else write(value === fake.value ? original : { ...assigned, enumerable });
        },
        enumerable,
        configurable: true,
    });
}
