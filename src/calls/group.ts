import { MisuseError } from '../errors/errors';
import { markOf } from '../reflection/marks';
import { isObject, type Key } from '../reflection/properties';
import { shared } from '../state/shared-state';
import type { Recorder } from './recorder';

/** On a mock and on its handle. An instance inherits it, unless it has a history of its own. */
export const GROUP = Symbol.for('mockswap.group');

export type Use = 'stub' | 'check';

/** The recorded functions that make up one mock. */
export interface Group {
    readonly label: string;
    readonly handle: { readonly mock: unknown; readonly mockConstructor: unknown };
    /** Those whose calls are the mock's calls. */
    recorders(): Recorder[];
    /** Those that only hold stubs or notes: the reads and awaits of a chain. */
    silentRecorders?(): Recorder[];
    /** On a mock that makes up its members: makes this one, even where other code probes for the name. */
    makeUp?(key: Key): void;
    /** Why this use of one of them can't be what the user meant, who named it by `given`. */
    objection?(use: Use, recorder: Recorder, given: unknown): string | undefined;
}

/** Objects that aren't ours to mark: what is spied on. Each says which group it is in at the moment. */
export const unmarked = shared('unmarked mocks', () => new WeakMap<object, () => Group | undefined>());

export function checkUse(use: Use, recorder: Recorder, given: unknown): void {
    const objection = groupOf(recorder.owner ?? given)?.objection?.(use, recorder, given);
    if (objection !== undefined) throw new MisuseError(objection);
}

export function groupOf(value: unknown): Group | undefined {
    for (let owner = value; isObject(owner); owner = Object.getPrototypeOf(owner)) {
        const group = unmarked.get(owner)?.();
        if (group !== undefined) return group;
        if (Object.getOwnPropertyDescriptor(owner, GROUP) !== undefined) break;
    }
    return markOf<Group>(value, GROUP);
}
