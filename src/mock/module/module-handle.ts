import { type Recorder, recorderOf } from '../../calls/recorder';
import { type Key, peek } from '../../values/properties';
import { MockState } from '../mock-state';
import { type Kind, Side } from '../side';

/** A mocked module's members are whichever of its exports are recorded functions. */
class ModuleSide extends Side {
    override find(kind: Kind, key: Key): Recorder | undefined {
        const known = super.find(kind, key);
        if (known !== undefined || kind !== 'function') return known;
        const recorder = recorderOf(peek(this.object, key));
        if (recorder !== undefined) this.recorders.function.set(key, recorder);
        return recorder;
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
        const side = new ModuleSide(mock, name, {});
        super({ name, mock, instanceSide: side, staticSide: side, construction: undefined, standsFor: mock });
    }

    override recordersOf(type: Parameters<MockState['recordersOf']>[0]): ReadonlyMap<Key, Recorder> {
        (this.parts.instanceSide as ModuleSide).findAll();
        return super.recordersOf(type);
    }

    override recorders(): Recorder[] {
        (this.parts.instanceSide as ModuleSide).findAll();
        return [...new Set([...super.recorders(), ...this.automatic()])];
    }
}
