import type { AnyFunction } from '../reflection/functions';

interface ViewOptions {
    readonly isCallable: boolean;
    /** Traps that take the place of the plain forwarding ones. */
    readonly traps?: ProxyHandler<object>;
    readonly onChange?: () => void;
}

/**
 * An object that stands for whatever `current` gives at each use. Its proxy has a blank target, since a proxy of a
 * frozen object or of a module's namespace may show no other values than those.
 */
export function createView(current: () => object, { isCallable, traps, onChange }: ViewOptions): object {
    const changed = (isDone: boolean): boolean => {
        onChange?.();
        return isDone;
    };
    // A bound function can be called and constructed, and has no fixed `prototype`.
    const blank = isCallable ? function (): void {}.bind(undefined) : {};
    const view: object = new Proxy(blank, {
        get: (_, key) => Reflect.get(current(), key) as unknown,
        has: (_, key) => key in current(),
        ownKeys: () => Reflect.ownKeys(current()),
        getPrototypeOf: () => Reflect.getPrototypeOf(current()),
        getOwnPropertyDescriptor(_, key) {
            const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
            return descriptor && { ...descriptor, configurable: true };
        },
        // An object that only inherits from the view gets a property of its own.
        set: (_, key, value, receiver) =>
            receiver === view ? changed(Reflect.set(current(), key, value)) : Reflect.set({}, key, value, receiver),
        defineProperty: (_, key, descriptor) => changed(Reflect.defineProperty(current(), key, descriptor)),
        deleteProperty: (_, key) => changed(Reflect.deleteProperty(current(), key)),
        apply: (_, receiver, args) => Reflect.apply(current() as AnyFunction, receiver, args) as unknown,
        construct(_, args, newTarget) {
            const type = current() as AnyFunction;
            return Reflect.construct(type, args, newTarget === view ? type : newTarget) as object;
        },
        ...traps,
    });
    return view;
}
