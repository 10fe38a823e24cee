import type { Names } from '../slots/offers';
import type { Slot } from '../slots/slot';
import type { Key } from '../values/properties';

/** Something to replace members of, and the slots through which that reaches everyone who uses them. */
export interface Target extends Names {
    /** Throws where the member can't be replaced. */
    slots(key: Key): Slot[];
    /** Set where reading the member back gives something else than what was put there: a forwarder, say. */
    readonly isIndirect?: boolean;
}
