import { type AnyFunction, isFunction } from '../reflection/functions';
import { isOpaque, markOf } from '../reflection/marks';
import {
    defineHidden,
    hasOwn,
    isEnumerable,
    isObject,
    isPlain,
    type Key,
    lineage,
    peek,
} from '../reflection/properties';
import { takeMetadata, takeNameAndLength } from '../reflection/resemblance';
import { runImplementation } from '../reflection/run-implementation';
import { type Layer, LayerStack } from '../slots/layers';
import { FUNCTION_PARTS, type Names, PROXIED } from '../slots/replacement-keys';
import type { Slot } from '../slots/slot';
import { shared } from '../state/shared-state';
import { ProxiedExport } from './proxied-export';

const NO_EXPORTS: readonly Key[] = ['__esModule', Symbol.toStringTag, PROXIED, '___moduleId'];

/** A copy of a proxy has lost its mark, but still holds its forwarders. */
const homes = shared('forwarder homes', () => new WeakMap<object, ProxiedModule>());

/** The names that any proxy exports. No other is read in the search for a copy: its getter may load a module. */
const proxiedNames = shared('proxied names', () => new Set<Key>(['default']));

/** The state behind what `proxyModule` returns. */
export class ProxiedModule implements Names {
    readonly proxy: object;
    /** One layer for each registration: plain objects here, and mocks that announce new members below. */
    readonly plainRegistrations = new LayerStack();
    readonly watchedRegistrations = new LayerStack();
    private readonly exports = new Map<Key, ProxiedExport>();

    constructor(readonly original: object) {
        this.proxy = isFunction(original) ? this.callableLike(original) : {};
        defineHidden(this.proxy, '___moduleId', 'mockswap');
        this.followOriginal();
    }

    /** Takes on the exports that the original has now. In an import cycle, it gains some after it was proxied. */
    followOriginal(): void {
        const { original, proxy } = this;
        for (const key of exportedKeys(original)) {
            if (hasOwn(proxy, key)) continue;
            const entry = this.add(original, key);
            Object.defineProperty(proxy, key, {
                get: () => entry.get(),
                set: value => entry.set(value),
                enumerable: isEnumerable(original, key),
                configurable: true,
            });
        }
        if ('__esModule' in original) defineHidden(proxy, '__esModule', peek(original, '__esModule'));
        // With no forwarder to know a spread copy by, the mark itself must be spread.
        const enumerable = !exportsAFunction(original);
        Object.defineProperty(proxy, PROXIED, { value: this, enumerable, configurable: true });
    }

    isClosed(): boolean {
        return true;
    }

    has(key: Key): boolean {
        if (!this.exports.has(key)) this.followOriginal();
        return this.exports.has(key);
    }

    names(): Key[] {
        return [...this.exports.keys()];
    }

    /** What the forwarder goes to. */
    read(key: Key): unknown {
        return this.exports.get(key)?.current();
    }

    slot(key: Key): Slot {
        return (this.exports.get(key) as ProxiedExport).slot;
    }

    layers(): Layer[] {
        const ofExports = [...this.exports.values()].map(({ slot }) => slot);
        return [this.plainRegistrations, this.watchedRegistrations, ...ofExports].flatMap(stack => stack.layers());
    }

    private add(holder: object, key: Key): ProxiedExport {
        const entry = new ProxiedExport(holder, key, this.plainRegistrations, forwarder => homes.set(forwarder, this));
        this.exports.set(key, entry);
        proxiedNames.add(key);
        return entry;
    }

    /** For `module.exports = function`, which importers know as the default export. */
    private callableLike(original: AnyFunction): AnyFunction {
        this.add({ default: original }, 'default');
        const target = (): AnyFunction => this.read('default') as AnyFunction;
        function callable(this: unknown, ...args: unknown[]): unknown {
            const newTarget = (new.target === callable ? target() : new.target) as AnyFunction | undefined;
            return runImplementation(target(), this, args, newTarget);
        }
        callable.prototype = original.prototype as unknown;
        takeNameAndLength(callable, original);
        takeMetadata(callable, original);
        return Object.setPrototypeOf(callable, original) as AnyFunction;
    }
}

/** A getter may load or warn, so those are asked last. */
function exportsAFunction(original: object): boolean {
    const keys = Object.keys(original);
    return (
        keys.some(key => isFunction(Object.getOwnPropertyDescriptor(original, key)?.value)) ||
        keys.some(key => isFunction(peek(original, key)))
    );
}

function exportedKeys(original: object): Key[] {
    const inherited = isFunction(original) ? [] : lineage(original).slice(1).flatMap(Reflect.ownKeys);
    return [...Reflect.ownKeys(original), ...inherited.filter(key => key !== 'constructor')].filter(
        key => !NO_EXPORTS.includes(key) && !(isFunction(original) && FUNCTION_PARTS.includes(key)),
    );
}

/** What `value` holds under `key`. The getters of an ordinary object are not ours to run. */
function heldBy(value: object, key: Key): unknown {
    const isModuleLike = '__esModule' in value || Symbol.toStringTag in value || hasOwn(value, 'default');
    return isModuleLike ? peek(value, key) : Object.getOwnPropertyDescriptor(value, key)?.value;
}

function homeOf(value: object, key: Key): ProxiedModule | undefined {
    if (!proxiedNames.has(key)) return undefined;
    const held = heldBy(value, key);
    return (isFunction(held) && homes.get(held)) || (key === 'default' ? markOf(held, PROXIED) : undefined);
}

/** The proxied module that this is, or that it has every export of, as `{ ...proxy, extra }` has. */
export function proxiedModuleIn(value: unknown): ProxiedModule | undefined {
    if (!isObject(value) || isOpaque(value)) return undefined;
    const own = markOf<ProxiedModule>(value, PROXIED);
    if (own !== undefined || !isPlain(value)) return own;
    for (const key of Object.keys(value)) {
        const home = homeOf(value, key);
        if (home === undefined || home.original === value) continue;
        if (Object.keys(home.proxy).every(name => hasOwn(value, name))) return home;
    }
    return undefined;
}

/** The proxied module that this is, or is a copy of: a spread, tsc's `import * as`, Vitest's mocked namespace. */
export function proxiedModuleOf(value: unknown): ProxiedModule | undefined {
    const home = proxiedModuleIn(value);
    if (home === undefined || home.proxy === value) return home;
    const copy = value as object;
    const isCopied = (key: Key): boolean =>
        home.has(key)
            ? !isFunction(heldBy(copy, key)) || homeOf(copy, key) === home
            : key === 'default' || NO_EXPORTS.includes(key);
    return Object.keys(copy).every(isCopied) ? home : undefined;
}
