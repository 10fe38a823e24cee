import type { Key } from '../reflection/properties';
import type { Names } from '../slots/replacement-keys';
import type { Slot } from '../slots/slot';

/** Something to replace members of, and the slots through which that reaches everyone who uses them. */
export interface Target extends Names {
    /** Throws where the member can't be replaced. */
    slots(key: Key): Slot[];
    /** Set where reading the member back gives something else than what was put there: a forwarder, say. */
    readonly isIndirect?: boolean;
}
