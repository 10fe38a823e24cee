import { GROUP } from '../../calls/group';
import type { MockedModule, ModuleFacts, PlannedCall } from '../../contract/mocked-file';
import { MisuseError } from '../../errors/errors';
import { type AnyFunction, isFunction } from '../../reflection/functions';
import { hasOwn, isObject, type Key, tagOf } from '../../reflection/properties';
import { mockedModuleTarget, MOCKED_MODULE, mockedNamespaces } from '../../replace/mocked-module-target';
import { createView } from '../../replace/view';
import { print } from '../../values/print';
import { ModuleExports } from './module-exports';
import { ModuleState } from './module-handle';
import { keepForEachTest, rewindForEachTest } from './rewind';

/** What a mock needs to know of the file that calls for it. */
export interface Caller {
    /** `file:line` */
    placeOf(line: number): string;
    readonly hasMadeAllCalls: boolean;
    /** The error for a module that is needed before its members are given. */
    tooEarly(mock: ModuleMock): MisuseError;
}

/** `db` for `./db.js`, and `promises` for `node:fs/promises`. */
function shortNameOf(specifier: string): string {
    const parts = specifier.replace(/\?.*|\.([cm]?[jt]sx?|vue|svelte)(\?.*)?$/, '').split(/[/:]/);
    return parts.reverse().find(part => !/^(index|dist|\.*)$/.test(part)) ?? specifier;
}

/** So that a module which is one function has a `default` in every host, as its type says. */
function withDefault(real: unknown): unknown {
    if (!isFunction(real) || 'default' in real) return real;
    const asDefault = { value: real, enumerable: true, writable: true, configurable: true };
    return new Proxy(real, {
        get: (_, key) => (key === 'default' ? real : (Reflect.get(real, key) as unknown)),
        has: (_, key) => key === 'default' || key in real,
        ownKeys: () => [...Reflect.ownKeys(real), ...(Object.isExtensible(real) ? ['default'] : [])],
        getOwnPropertyDescriptor: (_, key) =>
            key === 'default' && Object.isExtensible(real) ? asDefault : Reflect.getOwnPropertyDescriptor(real, key),
    });
}

interface Given {
    readonly exports: ModuleExports;
    readonly state: ModuleState;
    /** What `import * as` gives. */
    readonly namespace: Record<string, unknown>;
}

/** The mock of one `Mock.module` call, from before the call until its members function has run. */
export class ModuleMock implements MockedModule {
    readonly specifier: string;
    readonly line: number;
    readonly needsReal: boolean;
    isImported = false;
    private given: Given | undefined = undefined;
    /** The members function, until it has run. */
    private pending: AnyFunction | undefined = undefined;
    private isFilling = false;
    private real: { value: unknown } | undefined = undefined;
    private asFunction: object | undefined = undefined;
    private newer: ModuleMock | undefined = undefined;
    private readonly updates: (() => void)[] = [];

    constructor(
        call: PlannedCall,
        readonly facts: ModuleFacts,
        private readonly caller: Caller,
        private readonly requireReal: (() => unknown) | undefined,
    ) {
        this.specifier = call.specifier;
        this.line = call.line;
        this.needsReal = call.needsReal;
    }

    /** The call itself. It returns the handle. */
    give(members: object | undefined, isAutomatic: boolean): object {
        const name = shortNameOf(this.specifier);
        const exports = new ModuleExports(name, this.facts, isAutomatic);
        if (isFunction(members)) this.pending = members;
        else exports.fill(members ?? {}, undefined);
        const namespace = this.createNamespace(isFunction(exports.holder));
        const state = new ModuleState(name, namespace, () => exports.recorders());
        this.given = { exports, state, namespace };
        rewindForEachTest(exports);
        return state.handle;
    }

    get isGiven(): boolean {
        return this.given !== undefined && (this.pending === undefined || this.caller.hasMadeAllCalls);
    }

    /** For the calling file's own `import * as`. */
    get namespace(): Record<string, unknown> {
        return this.ready().namespace;
    }

    forImport(): Record<string, unknown> {
        this.isImported = true;
        const { namespace } = this.ready();
        // Vitest takes no function for a module, and throws where a name is read that is not `in` it.
        const has = (_: object, key: Key): boolean => typeof key === 'string' || key in namespace;
        return createView(() => namespace, { isCallable: false, traps: { has } }) as Record<string, unknown>;
    }

    forRequire(): unknown {
        this.isImported = true;
        return this.required;
    }

    /** For the calling file's own `require`. */
    get required(): unknown {
        const { namespace, exports } = this.ready();
        const isOneFunction = this.facts.kind !== 'esm' && hasOwn(exports.holder, 'default');
        if (!isOneFunction || !isFunction(namespace.default)) return namespace;
        // A plain `require` calls it, and compiled code reads its `default`.
        const isOfFunction = (key: Key): boolean =>
            key !== 'default' && key !== '__esModule' && key in (namespace.default as object) && !isExport(key);
        const isExport = (key: Key): boolean => Object.getOwnPropertyDescriptor(namespace, key)?.enumerable === true;
        const get = (_: object, key: Key): unknown =>
            Reflect.get(isOfFunction(key) ? (namespace.default as object) : namespace, key);
        const has = (_: object, key: Key): boolean => key in namespace || isOfFunction(key);
        const callee = (): object => namespace.default as object;
        return (this.asFunction ??= createView(callee, { isCallable: true, traps: { get, has } }));
    }

    bind(namespace: object, update: (exports: Record<string, unknown>) => void): void {
        this.isImported = true;
        const own = this.ready().namespace;
        mockedNamespaces.set(namespace, own);
        this.updates.push(() => update(own));
        update(own);
    }

    giveReal(real: unknown): void {
        this.real ??= { value: real };
    }

    yieldTo(newer: MockedModule): void {
        this.newer = newer as ModuleMock;
        this.newer.updates.push(...this.updates);
    }

    /** Runs the members function if it is still to run. In an import cycle through the real module, that has to wait. */
    ready(): Given {
        if (this.newer?.given !== undefined) return this.newer.ready();
        const { given, pending } = this;
        if (given === undefined || !this.isGiven) throw this.caller.tooEarly(this);
        if (pending === undefined || this.isFilling) return given;
        if (this.needsReal && this.real === undefined && this.requireReal === undefined) return given;
        this.isFilling = true;
        try {
            if (this.needsReal) this.real ??= { value: this.requireReal?.() };
            const real = withDefault(this.real?.value);
            given.exports.fill(this.membersFrom(pending, real), real);
            this.pending = undefined;
            keepForEachTest(given.exports);
        } finally {
            this.isFilling = false;
        }
        this.notify();
        return given;
    }

    notify(): void {
        for (const update of this.updates) update();
    }

    private membersFrom(membersFunction: AnyFunction, real: unknown): object {
        const who = `The function given to Mock.module at ${this.caller.placeOf(this.line)}`;
        let members: unknown;
        try {
            members = membersFunction(real);
        } catch (cause) {
            if (cause instanceof MisuseError) throw cause;
            throw Object.assign(new MisuseError(`${who} threw ${print(cause)}.\nIt must return the members.`), {
                cause,
            });
        }
        if (tagOf(members) === 'Promise') {
            (members as Promise<unknown>).catch(() => undefined);
            throw new MisuseError(
                `${who} is async, but importers need the members at once.\n` +
                    'It gets the real module with no await: Mock.module(db, real => ({ ...real, query }))',
            );
        }
        if (isObject(members)) return members;
        throw new MisuseError(
            `${who} returned ${print(members)}, and not the members.\n` +
                'Put an object in brackets: Mock.module(db, () => ({ query }))',
        );
    }

    private createNamespace(isCallable: boolean): Record<string, unknown> {
        const holder = (): object => this.ready().exports.holder;
        const marks = (key: Key): unknown => {
            if (key === '__esModule') return true;
            if (key === GROUP) return this.ready().state;
            if (key === MOCKED_MODULE) return mockedModuleTarget(this.ready().namespace, provide);
            return undefined;
        };
        const isItself = (key: Key): boolean =>
            key === 'default' && this.facts.kind !== 'esm' && !hasOwn(holder(), key);
        const provide = (key: Key): boolean => isItself(key) || (!this.pending && this.ready().exports.provide(key));
        const get = (_: object, key: Key): unknown => {
            const mark = marks(key);
            if (mark !== undefined) return mark;
            if (isItself(key)) return namespace;
            const current = holder();
            if (provide(key) || key in current) return Reflect.get(current, key);
            // An importer in a cycle with the real module reads that, until the members are there.
            return this.pending && isObject(this.real?.value) ? Reflect.get(this.real.value, key) : undefined;
        };
        const has = (_: object, key: Key): boolean => marks(key) !== undefined || isItself(key) || key in holder();
        // esbuild's interop copies the own properties and keeps the prototype, so that has to make members up too.
        const getPrototypeOf = (): object => prototype;
        const prototype = new Proxy({}, { get, has });
        const traps = { get, has, ...(!this.facts.isComplete && { getPrototypeOf }) };
        const namespace = createView(holder, { isCallable, traps, onChange: () => this.notify() });
        return namespace as Record<string, unknown>;
    }
}
