import { isClass } from '../../reflection/functions';
import { membersOf } from '../../reflection/members';
import type { Key } from '../../reflection/properties';
import type { MockState } from '../handle/mock-state';
import { giveMember } from './given-members';

/** An override is for a class's static where only that has the name. */
export function isStaticOverride(real: object, key: Key): boolean {
    return isClass(real) && !(key in (real.prototype as object)) && membersOf(real).has(key);
}

export function giveOverrides({ parts }: MockState, real: object, overrides: object = {}): void {
    for (const [key, given] of membersOf(overrides)) {
        giveMember(isStaticOverride(real, key) ? parts.staticMembers : parts.instanceMembers, key, given);
    }
}
