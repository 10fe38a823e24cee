import type { Binding } from '../../contract/live-module';
import { quietly } from '../../reflection/properties';
import { valueOf } from '../../slots/layers';
import type { Place, Slot } from '../../slots/slot';
import { SlotTable } from '../../slots/slot-table';
import { cannotReplace } from '../refusals';
import type { Live } from './registry';

/** A place that holds a value and nothing else: a getter that is shown in it is read once. */
export class Variable implements Place {
    readonly isLasting = true;
    private original: { value: unknown } | undefined = undefined;
    private shown: unknown = undefined;

    constructor(
        private readonly read: () => unknown,
        private readonly write: (value: unknown) => void,
    ) {}

    show(content: PropertyDescriptor): void {
        this.shown = quietly(() => valueOf(content));
        this.original ??= { value: this.read() };
        this.write(this.shown);
    }

    showOriginal(): void {
        this.write(this.readOriginal());
        this.forget();
    }

    readOriginal(): unknown {
        return this.original?.value;
    }

    isOverwritten(): boolean {
        return !Object.is(this.read(), this.shown);
    }

    forget(): void {
        this.original = this.shown = undefined;
    }
}

const slots = new SlotTable('variable slots');

export function variableSlot(owner: object, name: string, create: () => Place): Slot {
    const slot = slots.findOrCreate(owner, name, create);
    slot.address ??= [owner, name];
    return slot;
}

/** The slot of one top-level variable. Throws where it can't be assigned. */
export function bindingSlot(live: Live, [name, get, set]: Binding): Slot {
    if (set !== undefined) return variableSlot(live.record, name, () => new Variable(get, set));
    throw cannotReplace(
        name,
        `${live.record.file} declares it with \`using\`, or in a \`const\` that the file also assigns to, so it stays constant`,
        'Swap the members of the value that it holds instead.',
    );
}
