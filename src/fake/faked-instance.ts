import { GROUP } from '../calls/group';
import { type Recorder, recorderOf } from '../calls/recorder';
import { MisuseError } from '../errors/errors';
import { type Kind, MemberTable } from '../mock/handle/member-table';
import { MockState } from '../mock/handle/mock-state';
import { type AnyFunction, isFunction } from '../reflection/functions';
import { classNameOf, hasOwn, type Key, lineage } from '../reflection/properties';
import { shared } from '../state/shared-state';
import { printMember } from '../values/print';
import { type FakedMember, fillRecorder } from './faked-member';

/** The faked members of each prototype and each class. */
const declared = shared('faked members', () => new WeakMap<object, Set<FakedMember>>());
const states = shared('faked instances', () => new WeakMap<object, FakedState>());

/** The recorded functions of one instance. The prototype passes calls on to them, so the instance gains no property. */
class FakedMembers extends MemberTable {
    readonly byMember = new Map<FakedMember, Recorder>();

    recorderFor(member: FakedMember): Recorder {
        let recorder = this.byMember.get(member);
        if (recorder !== undefined) return recorder;
        this.byMember.set(member, (recorder = this.create(member.kind, member.key)));
        fillRecorder(recorder, member);
        // Where a subclass fakes the name again, the handle has the subclass's.
        if (!this.recorders[member.kind].has(member.key)) this.recorders[member.kind].set(member.key, recorder);
        return recorder;
    }

    addDeclared(): void {
        for (const holder of lineage(this.object)) declared.get(holder)?.forEach(member => this.recorderFor(member));
    }

    override find(kind: Kind, key: Key): Recorder | undefined {
        const { object } = this;
        if (isFunction(object) && !(key in object) && key in object.prototype) {
            throw new MisuseError(
                `${printMember(this.name, key)} belongs to each instance, and the handle of a faked class has only its statics.\n` +
                    'Use the handle of an instance: handleOf(new Service())',
            );
        }
        return super.find(kind, key);
    }

    /** A plain function here may be the dispatcher itself, or another decorator's wrapper around it. */
    override assigned(kind: Kind, key: Key): AnyFunction | undefined {
        const present = super.assigned(kind, key);
        return recorderOf(present) && present;
    }

    /** The instance's other fields are the user's own. */
    protected override assignableKeys(): Key[] {
        return this.keys();
    }

    override all(): Recorder[] {
        return [...new Set([...super.all(), ...this.byMember.values()])];
    }
}

class FakedState extends MockState {
    constructor(
        readonly table: FakedMembers,
        staticMembers: MemberTable,
    ) {
        super({
            name: table.name,
            mock: table.object,
            instanceMembers: table,
            staticMembers,
            construction: undefined,
            standsFor: table.object,
        });
    }

    /** The statics have a handle of their own: `handleOf(Class)`. */
    override ownRecorders(): Recorder[] {
        return this.table.all();
    }
}

/** An instance, or a class for its statics. */
function stateOf(object: object): FakedState {
    const known = states.get(object);
    if (known !== undefined) return known;
    const table = new FakedMembers(object, isFunction(object) ? object.name : classNameOf(object), {});
    table.addDeclared();
    const type = isFunction(object) ? undefined : (object as { constructor?: unknown }).constructor;
    const state = new FakedState(table, isFunction(type) ? stateOf(type).table : table);
    states.set(object, state);
    return state;
}

export function recorderOn(object: object, member: FakedMember): Recorder {
    return stateOf(object).table.recorderFor(member);
}

/** Lets `handleOf` find a handle, with this member, for all that inherits from `holder`. */
export function declare(holder: object, member: FakedMember): void {
    declared.set(holder, (declared.get(holder) ?? new Set<FakedMember>()).add(member));
    if (hasOwn(holder, GROUP)) return;
    Object.defineProperty(holder, GROUP, {
        get(this: object): MockState {
            const state = stateOf(this);
            // A base class's constructor may have used the instance before a standard decorator declared its member.
            state.table.addDeclared();
            return state;
        },
        configurable: true,
    });
}
