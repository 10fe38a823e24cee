import { MisuseError } from '../values/errors';
import { isFunction } from '../values/functions';
import { printMember } from '../values/print';
import { hasOwn, isAccessor, peek, tagOf } from '../values/properties';
import { isBuiltinModule, syncBuiltins } from './builtins';
import { type Place, type Slot, valueOf } from './slot';
import { SlotTable } from './slot-table';

const slots = new SlotTable('property slots');

export function propertySlot(target: object, key: PropertyKey): Slot {
    return slots.findOrCreate(target, key, () => new Property(target, key));
}

/** The own descriptor that lies under every layer, while there are layers. */
export function descriptorUnderLayers(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    return (slots.find(target, key)?.place as Property | undefined)?.original;
}

/** Why no layer can go on this property, if none can. */
export function obstacleTo(target: object, key: PropertyKey): string | undefined {
    if (tagOf(target) === 'Storage' && !hasOwn(target, 'constructor') && key in Object.getPrototypeOf(target)) {
        return 'a Storage would store it as an item; its methods can be replaced on Storage.prototype';
    }
    const own = Object.getOwnPropertyDescriptor(target, key);
    if (own === undefined ? Object.isExtensible(target) : own.configurable || own.writable) return undefined;
    if (own?.set !== undefined && own.get !== undefined) {
        const navigates = [target, peek(target, key)].some(value => tagOf(value) === 'Location');
        return navigates ? 'it can only be assigned, which would leave the page' : undefined;
    }
    if (Object.isFrozen(target)) return 'the object is frozen';
    return own === undefined ? 'the object is not extensible' : 'the property is neither configurable nor writable';
}

export function isEnvironment(target: object): boolean {
    return target === (globalThis as { process?: { env?: object } }).process?.env;
}

/** A fake timer of Jest, Vitest or Sinon, or a spy of Jest, Vitest or Jasmine. Ours inherit `_isMockFunction`. */
function isRunnersFake(value: unknown): boolean {
    return isFunction(value) && ['clock', '_isMockFunction', 'calls'].some(mark => hasOwn(value, mark));
}

class Property implements Place {
    original: PropertyDescriptor | undefined = undefined;
    private shown: PropertyDescriptor | undefined = undefined;
    private isCovered = false;
    /** For a property that can only be assigned through its setter. */
    private originalValue: unknown = undefined;

    constructor(
        private readonly target: object,
        private readonly key: PropertyKey,
    ) {}

    show(content: PropertyDescriptor): void {
        const { target, key } = this;
        const original = this.isCovered ? this.original : Object.getOwnPropertyDescriptor(target, key);
        if (isEnvironment(target)) {
            // It would store the text 'undefined', and takes no other kind of descriptor.
            const value = valueOf(content, target);
            this.write(
                value === undefined ? undefined : { value, writable: true, enumerable: true, configurable: true },
            );
        } else if (original === undefined || original.configurable) {
            // An inherited member is covered by an own one that listing doesn't see.
            const enumerable = original?.enumerable ?? !(key in Object(Object.getPrototypeOf(target)));
            const kind = isAccessor(content)
                ? { get: content.get, set: content.set }
                : { value: content.value as unknown, writable: true };
            this.write({ ...kind, enumerable, configurable: true });
        } else if (isAccessor(original)) {
            if (!this.isCovered) this.originalValue = valueOf(original, target);
            original.set?.call(target, valueOf(content, target));
        } else {
            this.write({ value: valueOf(content, target) });
        }
        this.original = original;
        this.isCovered = true;
        this.shown = content;
    }

    showOriginal(): void {
        const { original, originalValue } = this;
        // The runner has taken its own fake off since. Put back, a fake timer would never fire.
        const isStale = isRunnersFake(original?.value) && this.isOverwritten();
        this.forget();
        if (isStale) return;
        if (original?.set !== undefined && !original.configurable) original.set.call(this.target, originalValue);
        else this.write(original);
    }

    readOriginal(): unknown {
        const { original, target } = this;
        if (original === undefined)
            return Reflect.get(Object(Object.getPrototypeOf(target)) as object, this.key, target);
        return original.set !== undefined && !original.configurable ? this.originalValue : valueOf(original, target);
    }

    isOverwritten(): boolean {
        const now = Object.getOwnPropertyDescriptor(this.target, this.key);
        if (this.original?.set !== undefined && !this.original.configurable) return false;
        return now === undefined || !Object.is(now.value, this.shown?.value) || now.get !== this.shown?.get;
    }

    forget(): void {
        this.original = this.shown = this.originalValue = undefined;
        this.isCovered = false;
    }

    private write(descriptor: PropertyDescriptor | undefined): void {
        const { target, key } = this;
        if (!(descriptor ? Reflect.defineProperty(target, key, descriptor) : Reflect.deleteProperty(target, key))) {
            throw new MisuseError(
                `Can't change ${printMember(undefined, key)}: ${obstacleTo(target, key) ?? 'the object refused it'}.\n` +
                    "Don't freeze an object while it is swapped, or swap the property that holds the object instead.",
            );
        }
        if (isBuiltinModule(target)) syncBuiltins();
    }
}
