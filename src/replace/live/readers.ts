import type { LiveModule, Obstacle, Read, Reads } from '../../contract/live-module';
import { isObject, type Key, peek } from '../../reflection/properties';
import { isSealedNamespace } from '../module-shapes';
import { currentSetUp, liveOf, registry } from './registry';

/** One place where a project file reads a name. */
export class Reader {
    readonly line: number;
    private readonly members: readonly string[];
    readonly obstacle: Obstacle | undefined;
    private readonly copy: string | null | undefined;

    constructor(
        readonly record: LiveModule,
        private readonly start: Reads[0],
        private readonly name: string,
        read: Read,
    ) {
        [this.line, this.members, this.copy, this.obstacle] = read;
    }

    get isOfEnvironment(): boolean {
        return this.start === 'env';
    }

    /** Whether it reads a variable or an export of its own file. */
    get isOfOwnFile(): boolean {
        return this.start === 'own' || this.start === 'exports';
    }

    /** Whether it reads a member of what that variable or export holds, which may be an object from another file. */
    get isOfHeldObject(): boolean {
        return this.members.length > (this.start === 'exports' ? 1 : 0);
    }

    /** Whether it reads something of this name from a module that is not known here. */
    mayRead(key: Key): boolean {
        return this.start === 'lazy' && this.mentions(key);
    }

    mentions(key: Key): boolean {
        return this.name === key || this.members.includes(key as string);
    }

    /** Whether it would get `value` if it read now. It reads no member that can't lead to `key`. */
    gets(value: unknown, key: Key): boolean {
        if (!isObject(value) && !this.mentions(key)) return false;
        try {
            let found = this.first();
            for (const [at, member] of this.members.entries()) {
                if (found === value && isObject(value)) return true;
                // A barrel may give an export another name.
                if (!isObject(found) || !(this.members.includes(key as string, at) || isNamespace(found))) break;
                found = peek(found, member);
            }
            return Object.is(found, value);
        } catch {
            // The variable of a module that is still loading.
            return false;
        }
    }

    /** Whether the variable or the export that it was copied into has this value too. */
    copyHolds(value: unknown): boolean {
        const { copy, record } = this;
        if (typeof copy !== 'string') return false;
        const isExported = record.isCommonJs && isObject(record.self) && Object.is(peek(record.self, copy), value);
        return isExported || Object.is(this.variable(copy), value);
    }

    private first(): unknown {
        const { start, record } = this;
        if (typeof start === 'function') return start();
        if (typeof start === 'number') return record.required[start];
        return start === 'own' ? this.variable(this.name) : start === 'exports' ? record.self : NOTHING;
    }

    private variable(name: string): unknown {
        return liveOf(this.record).bindings.get(name)?.[1]();
    }
}

/** A bundle's module may have a namespace that the registry has yet to hear of. */
function isNamespace(object: object): boolean {
    return registry()?.has(object) || (currentSetUp()?.isDirect === true && isSealedNamespace(object));
}

const NOTHING = Symbol('nothing');

const known = new WeakMap<LiveModule, Record<'atLoad' | 'inFunctions', Reader[]>>();

function readersIn(record: LiveModule): Record<'atLoad' | 'inFunctions', Reader[]> {
    let readers = known.get(record);
    if (readers === undefined) {
        known.set(record, (readers = { atLoad: [], inFunctions: [] }));
        for (const [start, name, reads] of record.reads?.() ?? []) {
            for (const read of reads)
                readers[read[0] > 0 ? 'atLoad' : 'inFunctions'].push(new Reader(record, start, name, read));
        }
    }
    return readers;
}

/** Those readers that pass a test, in the latest instance of each project file. */
export function findReaders(when: 'atLoad' | 'inFunctions', isWanted: (reader: Reader) => boolean): Reader[] {
    const found: Reader[] = [];
    registry()?.latest.forEach(({ record }) => {
        if ((when === 'atLoad' ? record.readsAtLoad : record.reads) === undefined) return;
        for (const reader of readersIn(record)[when]) if (isWanted(reader)) found.push(reader);
    });
    return found;
}

/** Something that is another object each time that the file has run. */
export function latestRunOf({ record }: Reader): object | undefined {
    return registry()?.latest.get(record.file);
}

/** For the end of a `reload`: the file's earlier instance counts again. */
export function returnToInstance(record: LiveModule): void {
    registry()?.latest.set(record.file, { record, run: 0 });
}
