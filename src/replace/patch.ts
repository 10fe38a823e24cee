import { afterDefine } from '../state/after-define';
import { shared } from '../state/shared-state';

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

/**
 * Whether a compiler is defining an export: an enumerable getter, or webpack's enumerable constant on a namespace.
 * Code that says `configurable: false` means it.
 */
function isExport(target: unknown, key: unknown, descriptor: PropertyDescriptor | undefined): boolean {
    if (typeof key !== 'string' || typeof target !== 'object' || target === null) return false;
    if (typeof descriptor !== 'object' || descriptor === null || descriptor.enumerable !== true) return false;
    if ('configurable' in descriptor || 'set' in descriptor || 'writable' in descriptor) return false;
    const isNamespace = getOwnPropertyDescriptor(target, Symbol.toStringTag)?.value === 'Module';
    if (typeof descriptor.get !== 'function' && !(isNamespace && 'value' in descriptor)) return false;
    if (getOwnPropertyDescriptor(target, key)?.configurable === false) return false;
    if (isNamespace || getOwnPropertyDescriptor(target, '__esModule') !== undefined) return true;
    const prototype: unknown = getPrototypeOf(target);
    const isPlain = prototype === null || getPrototypeOf(prototype) === null;
    return isPlain && getOwnPropertyDescriptor(target, 'constructor') === undefined;
}

// Exports that are defined from now on can be redefined. A proxy keeps the function's name, length and native source.
shared('export patch', () =>
    Reflect.set(
        Object,
        'defineProperty',
        new Proxy(Object.defineProperty, {
            apply(define, _, [target, key, descriptor]: [object, PropertyKey, PropertyDescriptor]): object {
                const configurable = { configurable: { value: true } };
                const given = isExport(target, key, descriptor) ? Object.create(descriptor, configurable) : descriptor;
                define(target, key, given as PropertyDescriptor);
                afterDefine.get(target)?.forEach(listener => listener());
                return target;
            },
        }),
    ),
);

// Without an export, a bundler takes this file for CommonJS, and gives it a default one.
export {};
