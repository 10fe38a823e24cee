import { type CoveredProperty, coveredProperties } from '../environment/host-originals';
import { MisuseError } from '../errors/errors';
import { isOpaque } from '../reflection/marks';
import { hasOwn, isAccessor, peek, quietly, tagOf } from '../reflection/properties';
import { isRunnersFake, isRunnersSpy } from '../reflection/runner-fakes';
import { printMember } from '../values/print';
import { isBuiltinModule, isUsedByLoaders, syncBuiltins } from './builtins';
import { valueOf } from './layers';
import type { Place, Slot } from './slot';
import { SlotTable } from './slot-table';
import { guardAgainstWriteBack, type SpiedFake, stopAwaitingWriteBack } from './write-back';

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

/** A runner puts its fake in a property as its value, as its getter, or behind a getter. */
function holds(
    descriptor: PropertyDescriptor | undefined,
    target: object,
    isWanted: (value: unknown) => boolean,
): boolean {
    if (descriptor === undefined) return false;
    if (isWanted(descriptor.value) || isWanted(descriptor.get) || isWanted(descriptor.set)) return true;
    try {
        return descriptor.get !== undefined && isWanted(quietly(() => valueOf(descriptor, target)));
    } catch {
        return false;
    }
}

class Property implements Place {
    original: PropertyDescriptor | undefined = undefined;
    private shown: PropertyDescriptor | undefined = undefined;
    private isCovered = false;
    private forLoaders: CoveredProperty | undefined = undefined;
    /** For a property that can only be assigned through its setter. */
    private originalValue: unknown = undefined;
    /** The fake that a runner's spy went over, and will write back. */
    private keptBySpy: SpiedFake | undefined = undefined;

    constructor(
        private readonly target: object,
        private readonly key: PropertyKey,
    ) {}

    show(content: PropertyDescriptor): void {
        const { target, key } = this;
        if (!this.isCovered) stopAwaitingWriteBack(target, key);
        const original = this.isCovered ? this.original : Object.getOwnPropertyDescriptor(target, key);
        this.noteSpyOnTop();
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
            if (!isAccessor(content)) this.assignIfConverted(content.value);
        } else if (isAccessor(original)) {
            if (!this.isCovered) this.originalValue = valueOf(original, target);
            original.set?.call(target, valueOf(content, target));
        } else {
            this.write({ value: valueOf(content, target) });
        }
        if (!this.isCovered && original !== undefined && isUsedByLoaders(target))
            coveredProperties().add((this.forLoaders = { target, key, original }));
        this.original = original;
        this.isCovered = true;
        this.shown = content;
    }

    showOriginal(): void {
        this.noteSpyOnTop();
        const { target, key, original, originalValue, keptBySpy } = this;
        // The runner has taken its own fake off since. Put back, a fake timer would never fire.
        const isStale = this.isOverwritten() && holds(original, target, isRunnersFake) && keptBySpy === undefined;
        this.forget();
        if (isStale) return;
        if (original?.set !== undefined && !original.configurable) return original.set.call(target, originalValue);
        this.write(original);
        if (keptBySpy !== undefined) guardAgainstWriteBack(target, key, keptBySpy, original);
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
        if (this.forLoaders !== undefined) coveredProperties().delete(this.forLoaders);
        this.forLoaders = undefined;
        this.original = this.shown = this.originalValue = this.keptBySpy = undefined;
        this.isCovered = false;
    }

    private noteSpyOnTop(): void {
        const { target, key, shown } = this;
        // A runner puts no spy over a mock, so one that stands there now was assigned.
        if (shown === undefined || '_isMockFunction' in Object(shown.value) || !this.isOverwritten()) return;
        const now = Object.getOwnPropertyDescriptor(target, key);
        if (holds(now, target, isRunnersSpy)) this.keptBySpy = { fake: shown, spy: now?.value };
    }

    /** A proxy may convert values in its `set` alone, as Vitest's `import.meta.env` does for `process.env`. */
    private assignIfConverted(value: unknown): void {
        const { target, key } = this;
        if (isOpaque(target) || Object.is(peek(target, key), value)) return;
        if (value === undefined) Reflect.deleteProperty(target, key);
        else Reflect.set(target, key, value);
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
