import {
    announcement,
    type Binding,
    type LiveModule,
    type Reference,
    type Registry,
    REGISTRY_KEY,
    type SetUp,
} from '../../contract/live-module';
import { MisuseError } from '../../errors/errors';
import { shared } from '../../state/shared-state';
import { recognizeNamespace } from './bundled-namespaces';

const KEY = Symbol.for(REGISTRY_KEY);

/** `undefined` until a transformed module has run. */
export function registry(): Registry | undefined {
    return (globalThis as { [KEY]?: Registry })[KEY];
}

/** `undefined` where no sign of the transform has been seen. */
export function currentSetUp(): SetUp | undefined {
    return registry()?.setUp ?? announcement().setUp;
}

/** A CommonJS module may return before it has reached a declaration. */
function isInitialized([, get]: Binding): boolean {
    try {
        get();
        return true;
    } catch {
        return false;
    }
}

/** A `LiveModule`, with its lists as maps. */
export class Live {
    readonly bindings: ReadonlyMap<string, Binding>;
    readonly imports: ReadonlyMap<string, Reference>;
    readonly links = new Map<string, (string | Reference)[]>();
    /** The exports that have held an object. They may hold a fake of another kind by now. */
    readonly objectExports = new Set<string>();
    private namespaces: readonly unknown[] | undefined = undefined;

    constructor(readonly record: LiveModule) {
        this.bindings = new Map(
            record
                .bindings()
                .filter(isInitialized)
                .map(binding => [binding[0], binding]),
        );
        this.imports = new Map(record.imports);
        for (const [name, to] of record.exports) this.links.set(name, [...(this.links.get(name) ?? []), to]);
    }

    /** Throws for a file that the transform left alone. */
    checkIsTransformed(): void {
        const { file, leftAlone } = this.record;
        if (leftAlone === undefined) return;
        throw new MisuseError(
            `${file} is ${leftAlone}, so it was taken for generated and left alone.\n` +
                'Swap a smaller module that uses it, or split the file.',
        );
    }

    /** The module that a reference or a star counts to. */
    moduleAt(place: number): unknown {
        const { required, namespaces } = this.record;
        if (place >= required.length) return (this.namespaces ??= namespaces())[place - required.length];
        // `require` may give an ES module through a second namespace.
        return registry()?.get(required[place] as object)?.self ?? required[place];
    }
}

const indexed = shared('live modules', () => new WeakMap<LiveModule, Live>());

/** The object itself, if it is the record of a module whose variables have been looked at. */
export function liveRecord(object: object): LiveModule | undefined {
    return indexed.get(object as LiveModule)?.record;
}

export function liveOf(record: LiveModule): Live {
    const live = indexed.get(record) ?? new Live(record);
    indexed.set(record, live);
    return live;
}

/** The transformed module whose namespace or `module.exports` this is. */
export function liveModuleOf(object: object): Live | undefined {
    const modules = registry();
    const record = modules?.get(object) ?? (modules?.setUp?.isDirect ? recognizeNamespace(modules, object) : undefined);
    return record && liveOf(record);
}
