import { type Recorder, recorderOf } from '../../calls/recorder';
import { type Key, peek } from '../../reflection/properties';
import { type Kind, MemberTable } from '../handle/member-table';
import { MockState } from '../handle/mock-state';

/** A mocked module's members are whichever of its exports are recorded functions. */
class ModuleMemberTable extends MemberTable {
    override find(kind: Kind, key: Key): Recorder | undefined {
        const known = super.find(kind, key);
        if (known !== undefined || kind !== 'function') return known;
        const recorder = recorderOf(peek(this.object, key));
        if (recorder !== undefined) this.recorders.function.set(key, recorder);
        return recorder;
    }

    override recordersOf(kind: Kind): ReadonlyMap<Key, Recorder> {
        this.findAll();
        return super.recordersOf(kind);
    }

    override keys(): Key[] {
        this.findAll();
        return super.keys();
    }

    /** It reads no getter: that of a real module may load more code. */
    findAll(): void {
        for (const key of Object.keys(this.object)) {
            if (Object.getOwnPropertyDescriptor(this.object, key)?.get === undefined) this.find('function', key);
        }
    }
}

/** What is behind the handle that `Mock.module` returns. */
export class ModuleState extends MockState {
    constructor(
        name: string,
        mock: object,
        private readonly automatic: () => Recorder[],
    ) {
        const table = new ModuleMemberTable(mock, name, {});
        super({ name, mock, instanceMembers: table, staticMembers: table, construction: undefined, standsFor: mock });
    }

    override recorders(): Recorder[] {
        (this.parts.instanceMembers as ModuleMemberTable).findAll();
        return [...new Set([...super.recorders(), ...this.automatic()])];
    }
}
