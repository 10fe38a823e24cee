import { shared } from '../state/shared-state';
import { type Place, Slot } from './slot';

/** The slots of one kind of place, by owner and key. Every loaded copy shares them, and they go with their owner. */
export class SlotTable {
    private readonly owners: WeakMap<object, Map<PropertyKey, Slot>>;

    constructor(name: string) {
        this.owners = shared(name, () => new WeakMap());
    }

    find(owner: object, key: PropertyKey): Slot | undefined {
        return this.owners.get(owner)?.get(key);
    }

    findOrCreate(owner: object, key: PropertyKey, create: () => Place): Slot {
        let slots = this.owners.get(owner);
        if (slots === undefined) this.owners.set(owner, (slots = new Map<PropertyKey, Slot>()));
        let slot = slots.get(key);
        if (slot === undefined) slots.set(key, (slot = new Slot(create())));
        return slot;
    }
}
