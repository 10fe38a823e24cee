import type { Recorder } from '../calls/recorder';
import type { AnyFunction, Anything } from '../reflection/functions';
import type { Key } from '../reflection/properties';
import type { IMocked, LookupType } from './handle-types';

type Kind = 'function' | 'getter' | 'setter';

/** The members of a mock's instance, or the static ones of its class. */
interface Members {
    recordersOf(kind: Kind): ReadonlyMap<Key, Recorder>;
    find(kind: Kind, key: Key): Recorder | undefined;
    assigned(kind: Kind, key: Key): AnyFunction | undefined;
    method(key: Key): Recorder;
    property(key: Key): Partial<Record<Kind, Recorder>>;
}

/** What this folder needs of a mock, whichever factory made it. */
export interface MockMembers {
    readonly handle: IMocked<Anything, Anything>;
    readonly parts: {
        readonly name: string | undefined;
        readonly instanceMembers: Members;
        readonly staticMembers: Members;
        readonly construction: Recorder | undefined;
        readonly isMadeBySetUp?: boolean;
    };
    isConstructorSetUp: boolean;
    construction(who: string): Recorder;
}

const PLACES: Record<Exclude<LookupType, 'constructorFunction'>, ['instanceMembers' | 'staticMembers', Kind]> = {
    function: ['instanceMembers', 'function'],
    getter: ['instanceMembers', 'getter'],
    setter: ['instanceMembers', 'setter'],
    staticFunction: ['staticMembers', 'function'],
    staticGetter: ['staticMembers', 'getter'],
    staticSetter: ['staticMembers', 'setter'],
};

/** The recorded functions of one type of lookup, by name. */
export function recordersOf({ parts, isConstructorSetUp }: MockMembers, type: LookupType): ReadonlyMap<Key, Recorder> {
    if (type === 'constructorFunction')
        return new Map(parts.construction && isConstructorSetUp ? [[type, parts.construction]] : []);
    const [members, kind] = PLACES[type];
    return parts[members].recordersOf(kind);
}

export function findRecorder(state: MockMembers, type: LookupType, key: Key): Recorder | undefined {
    if (type === 'constructorFunction') return recordersOf(state, type).get(type);
    const [members, kind] = PLACES[type];
    return state.parts[members].find(kind, key);
}

/** The function that other code has put in a member's place, if it has. */
export function assignedOver({ parts }: MockMembers, type: LookupType, key: Key): AnyFunction | undefined {
    if (type === 'constructorFunction') return undefined;
    const [members, kind] = PLACES[type];
    return parts[members].assigned(kind, key);
}
