import { isClass } from '../values/functions';
import type { Key } from '../values/properties';
import { giveMember, membersOf } from './given-members';
import type { MockState } from './mock-state';

/** An override is for a class's static where only that has the name. */
export function isStaticOverride(real: object, key: Key): boolean {
    return isClass(real) && !(key in (real.prototype as object)) && membersOf(real).has(key);
}

export function giveOverrides({ parts }: MockState, real: object, overrides: object = {}): void {
    for (const [key, given] of membersOf(overrides)) {
        giveMember(isStaticOverride(real, key) ? parts.staticSide : parts.instanceSide, key, given);
    }
}
