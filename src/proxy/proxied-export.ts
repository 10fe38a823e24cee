import { type AnyFunction, isFunction } from '../reflection/functions';
import { usesPrivateState } from '../reflection/own-receiver';
import { hasOwn, isObject, isPlain, type Key } from '../reflection/properties';
import { type LayerStack, newestOrder, valueOf } from '../slots/layers';
import { descriptorUnderLayers } from '../slots/property-slot';
import { PROXIED, standIn } from '../slots/replacement-keys';
import { Slot } from '../slots/slot';
import { printMember } from '../values/print';
import { createForwarder } from './forwarder';

/** What a layer gives that has no replacement at the moment. */
export const AS_IT_IS = Symbol.for('mockswap.asItIs');

/** One export of a proxied module. */
export class ProxiedExport {
    /** Nothing is written anywhere: each read looks at the layers. */
    readonly slot = new Slot({ show() {}, showOriginal() {}, readOriginal: () => this.original() });
    private forwarder: AnyFunction | undefined = undefined;
    /** What other code assigned over a function, as Jasmine's `spyOn` does. */
    private assigned: { value: unknown; order: number } | undefined = undefined;
    private lastOriginal: unknown = undefined;
    /** The original may have been replaced with this very export, which then asks itself. */
    private isAsking = false;

    constructor(
        private readonly holder: object,
        private readonly key: Key,
        /** Its layers hold the registered plain objects. */
        private readonly plainRegistrations: LayerStack,
        private readonly onForwarder: (forwarder: AnyFunction) => void,
    ) {}

    /** What importers get: the forwarder where the export is a function, so that what they keep can be switched. */
    get(): unknown {
        if (this.assigned !== undefined && this.assigned.order >= (this.slot.top?.order ?? 0))
            return this.assigned.value;
        const value = this.current();
        if (!isFunction(value) || !isFunction(this.original())) return value;
        if (this.forwarder === undefined) {
            const name = printMember(undefined, this.key);
            this.forwarder = createForwarder(
                name,
                () => this.current(),
                () => this.original(),
                (fn, given) => this.receiverFor(fn, given),
            );
            this.onForwarder(this.forwarder);
        }
        return this.forwarder;
    }

    set(value: unknown): void {
        const under = this.isAsking ? descriptorUnderLayers(this.holder, this.key) : undefined;
        if (under !== undefined) {
            if ('value' in under) under.value = value;
            else under.set?.call(this.holder, value);
        } else if (isFunction(this.original())) {
            this.assigned = value === this.forwarder ? undefined : { value, order: newestOrder() };
        } else {
            this.asking(() => ((this.holder as Record<Key, unknown>)[this.key] = value));
        }
    }

    /** The newest replacement, else the original. */
    current(): unknown {
        let layer = this.slot.top;
        const plain = this.plainRegistrations.top;
        if (
            plain !== undefined &&
            plain.order > (layer?.order ?? 0) &&
            hasOwn(plain.content.value as object, this.key)
        ) {
            const value = standIn(Reflect.get(plain.content.value as object, this.key));
            if (!this.isForwarder(value)) return value;
        }
        // A spread of the proxy holds the forwarder itself, which means "as it is".
        for (; layer !== undefined; layer = layer.below) {
            const value = valueOf(layer.content);
            if (value !== AS_IT_IS && !this.isForwarder(value)) return value;
        }
        return this.original();
    }

    /** Where the module is an instance or a class, the proxy can't be the `this` of a method with private state. */
    private receiverFor(fn: AnyFunction, given: unknown): unknown {
        const { holder } = this;
        const isOnProxy = !isPlain(holder) && isObject(given) && hasOwn(given, PROXIED);
        return isOnProxy && fn === this.original() && usesPrivateState(fn) ? holder : given;
    }

    private original(): unknown {
        if (!this.isAsking) {
            const value = this.asking((): unknown => Reflect.get(this.holder, this.key));
            if (!this.isForwarder(value)) return (this.lastOriginal = value);
        }
        const under = descriptorUnderLayers(this.holder, this.key);
        return under === undefined ? this.lastOriginal : valueOf(under, this.holder);
    }

    private isForwarder(value: unknown): boolean {
        return value !== undefined && value === this.forwarder;
    }

    private asking<T>(body: () => T): T {
        this.isAsking = true;
        try {
            return body();
        } finally {
            this.isAsking = false;
        }
    }
}
