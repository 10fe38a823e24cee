import type { Recorder } from '../calls/recorder';
import { INSPECT } from '../reflection/marks';
import { defineHidden, type Key } from '../reflection/properties';

/**
 * A live object with one entry for each recorded function. Suites written for ts-mocking-bird write to these as
 * well as read them.
 */
export function createLookup(
    recorders: () => ReadonlyMap<Key, Recorder>,
    read: (recorder: Recorder) => unknown,
    write: (key: Key, value: unknown) => void,
): Record<Key, unknown> {
    const blank = {};
    const lookup: Record<Key, unknown> = new Proxy(blank, {
        get(_, key): unknown {
            const recorder = recorders().get(key);
            return recorder === undefined ? Reflect.get(blank, key) : read(recorder);
        },
        has: (_, key) => recorders().has(key) || key in blank,
        ownKeys: () => [...recorders().keys()],
        getOwnPropertyDescriptor: (_, key) =>
            recorders().has(key)
                ? { value: lookup[key], writable: true, enumerable: true, configurable: true }
                : undefined,
        set(_, key, value) {
            write(key, value);
            return true;
        },
        deleteProperty(_, key) {
            write(key, undefined);
            return true;
        },
    });
    // Node prints a proxy's target.
    defineHidden(blank, INSPECT, () => ({ ...lookup }));
    return lookup;
}

/** Gives the handle a property such as `functionCallLookup`, made when it is first read. */
export function defineCallLookup(handle: object, name: string, recorders: () => ReadonlyMap<Key, Recorder>): void {
    const write = (key: Key, lists: unknown): void => {
        const recorder = recorders().get(key);
        if (recorder === undefined || lists === recorder.history.argumentLists()) return;
        recorder.clear();
        if (Array.isArray(lists)) recorder.history.adopt(lists as unknown[][]);
    };
    let lookup: object | undefined;
    Object.defineProperty(handle, name, {
        get: () => (lookup ??= createLookup(recorders, recorder => recorder.history.argumentLists(), write)),
        set(given: Record<Key, unknown> | undefined) {
            for (const key of recorders().keys()) write(key, given?.[key]);
        },
        enumerable: true,
        configurable: true,
    });
}
