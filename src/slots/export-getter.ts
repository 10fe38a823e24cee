import { peek } from '../reflection/properties';
import { isRunnersSpy } from '../reflection/runner-fakes';
import { valueOf } from './layers';
import type { Place, Slot } from './slot';
import { SlotTable } from './slot-table';

const slots = new SlotTable('export getter slots');

/** The slot of an export's getter, where a spy could replace that. Its layers go on after those of the variable. */
export function exportGetterSlots(namespace: object, key: PropertyKey): Slot[] {
    const descriptor = Object.getOwnPropertyDescriptor(namespace, key);
    if (descriptor?.get === undefined || !descriptor.configurable) return [];
    return [slots.findOrCreate(namespace, key, () => new ExportGetter(namespace, key))];
}

/**
 * Vitest's importers read an export through its getter, which `vi.spyOn` replaces, and then no longer see the variable.
 * This keeps such a spy and our layers in the order of time. With no spy, it changes nothing.
 */
class ExportGetter implements Place {
    readonly isLasting = true;
    private original: PropertyDescriptor | undefined = undefined;
    /** Set while a getter of ours covers a spy's. */
    private cover: (() => unknown) | undefined = undefined;
    private wasSpy: boolean | undefined = undefined;

    constructor(
        private readonly namespace: object,
        private readonly key: PropertyKey,
    ) {}

    show(content: PropertyDescriptor): void {
        const { namespace, key } = this;
        const present = peek(namespace, key);
        const isSpy = isRunnersSpy(present) && present !== content.value;
        this.original ??= Object.getOwnPropertyDescriptor(namespace, key);
        this.wasSpy ??= isSpy;
        if (!isSpy && !this.isCovering()) return;
        this.cover = (): unknown => valueOf(content);
        Reflect.defineProperty(namespace, key, { get: this.cover });
    }

    showOriginal(): void {
        const { namespace, key, original, wasSpy } = this;
        // A spy that went over the swap would go on calling the fake. One that was under it may be off by now.
        const isDue = this.isCovering() || (!wasSpy && isRunnersSpy(peek(namespace, key)));
        this.original = this.cover = this.wasSpy = undefined;
        if (isDue && original !== undefined) Reflect.defineProperty(namespace, key, original);
    }

    readOriginal(): unknown {
        return this.original && valueOf(this.original);
    }

    private isCovering(): boolean {
        return (
            this.cover !== undefined && Object.getOwnPropertyDescriptor(this.namespace, this.key)?.get === this.cover
        );
    }
}
