import { groupOf } from '../../calls/group';
import { type Recorder, recorderOf } from '../../calls/recorder';
import type { ModuleFacts } from '../../contract/mocked-file';
import { MisuseError } from '../../errors/errors';
import { suggestName } from '../../input/nearest-name';
import { isFunction } from '../../reflection/functions';
import { STANDS_FOR } from '../../reflection/marks';
import { membersOf } from '../../reflection/members';
import { hasOwn, isObject, isPlain, type Key, peek, tagOf } from '../../reflection/properties';
import { contentOf } from '../../slots/replacement-keys';
import { print, printMember } from '../../values/print';
import { AutomaticMembers, canBeMadeUp, defineMember } from './automatic-members';

/** What hosts and compilers add to a module's exports. */
const INTEROP: readonly Key[] = ['__esModule', 'module.exports'];

/** Whether `default` is the whole module again, as in the namespace of a CommonJS module or a builtin. */
function hasItselfAsDefault(real: unknown): boolean {
    const whole = isObject(real) && 'default' in real ? peek(real, 'default') : undefined;
    if (!isObject(whole)) return false;
    const names = Object.keys(real as object).filter(key => key !== 'default' && !INTEROP.includes(key));
    return names.length > 0 && names.every(key => key in whole || peek(real as object, key) === undefined);
}

/** Whether any of its members can be replaced, as `swap` and spies need. */
function canHoldExports(given: object): boolean {
    const isOpen = (key: string): boolean =>
        INTEROP.includes(key) || Object.getOwnPropertyDescriptor(given, key)?.configurable === true;
    return Object.isExtensible(given) && Object.keys(given).every(isOpen);
}

/** For each name under which the real module has a function again, the first name that it has for it. */
function aliasesIn(real: unknown, keys: readonly Key[]): Map<Key, Key> {
    const firstNames = new Map<unknown, Key>();
    const aliases = new Map<Key, Key>();
    for (const key of isObject(real) ? keys : []) {
        const value = peek(real as object, key);
        if (firstNames.has(value)) aliases.set(key, firstNames.get(value) as Key);
        else if (isFunction(value)) firstNames.set(value, key);
    }
    return aliases;
}

/** The exports of one mocked module: those that were given, and the automatic ones. */
export class ModuleExports {
    /** Holds the exports. For a package it is a recorded function too, since the package may be one function. */
    holder: object;
    private readonly automatic = new AutomaticMembers();
    /** The mock of the handle that was given, if one was. */
    private mocked: object | undefined = undefined;
    /** A mock of the real module has all the names that there are. */
    private hasRealShape = false;
    /** Asked for a name that the holder lacks, since they may make it up or inherit it. */
    private readonly sources: object[] = [];

    constructor(
        private readonly name: string,
        private readonly facts: ModuleFacts,
        private readonly isAutomatic: boolean,
    ) {
        const mayBeFunction = isAutomatic && facts.kind === 'whole' && !facts.isComplete;
        this.holder = mayBeFunction ? (this.automatic.createExport(name) as object) : {};
    }

    /** Those that each test starts afresh with: the automatic ones, and those of a given handle. */
    recorders(): Recorder[] {
        return [...this.automatic.recorders, ...(groupOf(this.mocked)?.recorders() ?? [])];
    }

    /** Throws for a name that the module lacks, and changes nothing then. */
    fill(members: object, real: unknown): void {
        const { facts, holder } = this;
        const isHandle = hasOwn(members, STANDS_FOR);
        const given = isHandle ? (members as { mock: object }).mock : members;
        const isMock = isHandle || groupOf(given) !== undefined;
        const keys = [...membersOf(given).keys()].filter(
            key => typeof key === 'string' && !INTEROP.includes(key) && (!isMock || this.isExport(given, key)),
        );
        const isList = isPlain(given) && !isMock && tagOf(given) !== 'Module';
        // With no automatic members, a mistyped name leaves the export absent, and that is soon seen.
        if (isList && this.isAutomatic) this.checkNames(keys, real);
        if (isHandle) this.mocked = given;
        this.hasRealShape = isMock && real !== undefined;
        const byDefault = facts.kind === 'esm' || !keys.includes('default') ? undefined : peek(given, 'default');
        this.sources.push(given, ...(isObject(byDefault) ? [byDefault] : []));
        if (isList && !this.isAutomatic && canHoldExports(given)) {
            // The members are the whole module, so importers see what a test assigns to them later.
            this.holder = given;
            return;
        }

        // Spread from the real module, such a `default` would give default importers none of the fakes.
        const realWhole = hasItselfAsDefault(real) ? peek(real as object, 'default') : undefined;
        const whole = keys.includes('default') && realWhole !== undefined ? peek(given, 'default') : undefined;
        const isWholeAgain = whole !== undefined && (isMock ? !isFunction(whole) : whole === realWhole);
        const aliases = aliasesIn(isMock ? real : undefined, keys);
        const staysLive = isFunction(given) && !this.isAutomatic;
        for (const key of keys) {
            if (key === 'default' && isWholeAgain && (!isFunction(whole) || isFunction(holder))) continue;
            const { get, set, value } = contentOf(given, aliases.get(key) ?? key);
            if (get === undefined && set === undefined && !staysLive) defineMember(holder, key, value);
            else
                Reflect.defineProperty(holder, key, {
                    ...this.accessor(given, aliases.get(key) ?? key),
                    enumerable: true,
                });
        }
        if (isWholeAgain && isFunction(whole) && isFunction(holder)) {
            (recorderOf(holder) as Recorder).implementation = whole;
            holder.prototype = whole.prototype as unknown;
        }
        if (isFunction(given) && !hasOwn(holder, 'default')) defineMember(holder, 'default', given);

        if (this.isAutomatic) this.addDeclared();
    }

    /** Whether a read of `key` gives anything. It makes the member up, if it can. */
    provide(key: Key): boolean {
        const { holder } = this;
        if (hasOwn(holder, key)) return true;
        if (key in holder || key === 'default' || !canBeMadeUp(key)) return false;
        // Jest takes a function that has `calls` for a spy of Jasmine's.
        const canAdd = this.isAutomatic && !this.facts.isComplete && !this.hasRealShape && key !== 'calls';
        const value = this.fromSources(key) ?? (canAdd ? this.automatic.createExport(this.nameOf(key)) : undefined);
        if (value !== undefined) defineMember(holder, key, value);
        return value !== undefined;
    }

    /** Adds the exports that the module's source declares and that were not given. */
    private addDeclared(): void {
        const { facts, holder } = this;
        const firstNames = new Map(facts.aliases);
        const made = new Map<string, unknown>();
        for (const [key, shape] of facts.exports) {
            if (hasOwn(holder, key)) continue;
            const [given, first] = [this.fromSources(key), firstNames.get(key) ?? key];
            if (given === undefined && !made.has(first))
                made.set(first, this.automatic.createExport(this.nameOf(key), shape));
            defineMember(holder, key, given ?? made.get(first));
        }
    }

    private fromSources(key: Key): unknown {
        for (const source of this.sources) {
            const value: unknown = Reflect.get(source, key);
            if (value !== undefined) return value;
        }
        return undefined;
    }

    /** It stays live, and can be replaced by an assignment as any other export can. */
    private accessor(given: object, key: Key): PropertyDescriptor {
        return {
            get: () => Reflect.get(given, key) as unknown,
            set: value => Reflect.set(given, key, value) || defineMember(this.holder, key, value),
            configurable: true,
        };
    }

    /** A mock has a few hidden members of its own, such as `toJSON`. */
    private isExport(mock: object, key: Key): boolean {
        return canBeMadeUp(key) || Object.getOwnPropertyDescriptor(mock, key)?.enumerable === true;
    }

    private nameOf(key: Key): string {
        return key === 'default' ? this.name : printMember(this.name, key);
    }

    private checkNames(keys: readonly Key[], real: unknown): void {
        const { facts } = this;
        const names = facts.exports.map(([name]) => name);
        const isKnown = (key: Key): boolean =>
            names.includes(key as string) ||
            (key === 'default' && facts.kind !== 'esm') ||
            (isObject(real) && key in real);
        const unknown = facts.isComplete && facts.kind !== 'data' ? keys.find(key => !isKnown(key)) : undefined;
        if (unknown !== undefined)
            throw new MisuseError(`The module has no export named ${print(unknown)}. ${suggestName(unknown, names)}`);
    }
}
