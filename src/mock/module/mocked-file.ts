import {
    type FilePlan,
    FILES_KEY,
    type MockedFile,
    type ModuleFacts,
    type ModuleHost,
} from '../../contract/mocked-file';
import { MisuseError, userFacing } from '../../errors/errors';
import { BOOLEAN, checkInput, checkOptions, type Rule } from '../../input/input-checks';
import { type AnyFunction, isFunction } from '../../reflection/functions';
import { defineHidden, isObject, tagOf } from '../../reflection/properties';
import { print } from '../../values/print';
import { warn } from '../../warnings/warn';
import { type Caller, ModuleMock } from './module-mock';

const MEMBERS: Rule = [
    'an object of members by name, or a function that returns one',
    value => isObject(value) && !Array.isArray(value) && tagOf(value) !== 'Promise',
];

const EXAMPLE = 'Mock.module(db, { query: Mock.fn() })';

function identity(value: unknown): unknown {
    return value;
}

/**
 * One run of a file that calls `Mock.module`. The transform has rewritten the file to call these methods, and refers to
 * its calls and its imports by their places in the plan.
 */
export class RunningFile implements MockedFile, Caller {
    readonly name: string;
    readonly modules: readonly ModuleMock[];
    hasMadeAllCalls = false;
    private readonly loaded = new Set<number>();
    /** The imports that are loading now, the innermost last. */
    private readonly loading: number[] = [];

    constructor(
        private readonly plan: FilePlan,
        private readonly host: ModuleHost,
        /** For each import that is a `require`, the function that runs it. */
        private readonly requires: readonly (AnyFunction | undefined)[],
    ) {
        this.name = plan.file;
        this.checkPlan();
        this.modules = plan.calls.map((call, at) => {
            const requireReal = host.requireReal && ((): unknown => host.requireReal?.(at));
            return new ModuleMock(call, host.facts[at] as ModuleFacts, this, requireReal);
        });
        const key = Symbol.for(FILES_KEY);
        const realm = globalThis as unknown as Record<symbol, Map<string, MockedFile> | undefined>;
        if (realm[key] === undefined) defineHidden(realm, key, new Map());
        realm[key]?.set(plan.file, this);
        host.install?.(this);
    }

    /** What stands in the place of `Mock.module` in one call. */
    call(at: number): AnyFunction {
        return userFacing((_module: unknown, members?: object, options?: { automatic?: boolean }) => {
            const mock = this.modules[at] as ModuleMock;
            if (members !== undefined) checkInput(members, MEMBERS, 'Mock.module', EXAMPLE);
            checkOptions(options, { automatic: BOOLEAN }, 'Mock.module');
            if (isFunction(members) && members.length > 0 && !mock.needsReal) {
                this.refuse(
                    'Mock.module loads the real module only for a function that is written in the call itself.\n' +
                        'For example: Mock.module(db, real => createMembers(real))',
                );
            }
            const handle = mock.give(members, options?.automatic ?? true);
            this.hasMadeAllCalls = at === this.modules.length - 1;
            return handle;
        });
    }

    /** What the file's own `import * as` of a mocked module gives. */
    namespace(at: number): object {
        return (this.modules[at] as ModuleMock).namespace;
    }

    /** What the file's own `require` of one gives. */
    required(at: number): unknown {
        return (this.modules[at] as ModuleMock).required;
    }

    started(at: number): void {
        this.loading.push(at);
    }

    ended(at: number): void {
        this.loading.pop();
        this.loaded.add(at);
    }

    /** For an import that has failed. */
    readonly rethrow = (error: unknown): never => {
        throw this.host.unwrap?.(error) ?? error;
    };

    /** Runs an import that is a `require`, unless it has run. */
    require(at: number): void {
        if (this.loaded.has(at)) return;
        this.started(at);
        this.requires[at]?.();
        this.ended(at);
    }

    /** Stands before a use of an import that may come too early. It returns a function that gives back its argument. */
    use(at: number, line: number): AnyFunction {
        if (this.loaded.has(at)) return identity;
        const { specifier, line: importLine, isCompilers } = this.plan.imports[at] as FilePlan['imports'][number];
        const isLoading = this.loading.includes(at);
        if (this.requires[at] !== undefined && (this.hasMadeAllCalls || isCompilers) && !isLoading) {
            this.require(at);
            return identity;
        }
        const cause = isLoading
            ? 'which is still loading, since it imports the module that is being mocked.\nUse it inside a member instead.'
            : 'which has not loaded yet: imports wait for the last Mock.module call.\n' +
              'Move the line that runs this code below that call, or mention the import on that line itself.';
        this.refuse(
            `${this.placeOf(line)} uses the import of ${print(specifier)} at ${this.placeOf(importLine)}, ${cause}`,
        );
    }

    /** Keeps a call from taking the module for its `this`. */
    same(value: unknown): unknown {
        return value;
    }

    importReals(): Promise<void> | undefined {
        return this.host.importReals?.();
    }

    /** The imports have loaded. A members function that nothing has needed runs now, so that its errors are seen. */
    finish(): void {
        if (!this.host.isLazy) for (const mock of this.modules) mock.ready();
        for (const mock of this.modules) mock.notify();
        for (const at of this.host.unused ?? []) this.warnIfUnused(this.modules[at] as ModuleMock);
    }

    reportUnused(): void {
        for (const mock of this.modules) this.warnIfUnused(mock);
    }

    placeOf(line: number): string {
        return `${this.name}:${line}`;
    }

    tooEarly({ specifier, line }: ModuleMock): MisuseError {
        const early = this.plan.imports[this.loading[0] ?? -1];
        const user = early
            ? `The import of ${print(early.specifier)} at ${this.placeOf(early.line)}`
            : 'An earlier line';
        return new MisuseError(
            `${user} needs ${print(specifier)} before Mock.module has given its members, at ${this.placeOf(line)}.\n` +
                'An import loads early where a line above the last Mock.module call mentions it. Move that line below ' +
                'the last call, or use the import in a members function: Mock.module(db, () => ({ rows }))',
        );
    }

    refuse(message: string): never {
        throw new MisuseError(message);
    }

    private warnIfUnused({ facts, isImported, specifier, line }: ModuleMock): void {
        if (facts.id !== undefined || isImported) return;
        warn(
            'unused-mock',
            this.placeOf(line),
            `Mock.module(${print(specifier)}) at ${this.placeOf(line)} mocked nothing: no such package is installed, ` +
                'and no other file imported that name.\nCorrect the name, or remove the call.',
        );
    }

    private checkPlan(): void {
        const { calls, problem = this.host.problem } = this.plan;
        if (problem !== undefined) this.refuse(problem);
        const firstLines = new Map<string, number>();
        for (const [at, { specifier, line, needsReal }] of calls.entries()) {
            const { id } = this.host.facts[at] as ModuleFacts;
            const who = `Mock.module at ${this.placeOf(line)}`;
            if (id === undefined && /^\.{0,2}\/|^\.\.?$/.test(specifier)) {
                this.refuse(
                    `${who} can't find ${print(specifier)}.\nWrite the path as an import in this file would have it.`,
                );
            }
            if (id === undefined && needsReal) {
                this.refuse(
                    `${who} needs the real ${print(specifier)}, which is not installed.\n` +
                        'Install it, or give a function that takes no parameter: Mock.module(name, () => ({ … }))',
                );
            }
            const first = firstLines.get(id ?? specifier);
            if (first !== undefined) {
                this.refuse(
                    `${who} mocks ${print(specifier)} a second time, after ${this.placeOf(first)}.\n` +
                        'Give all its members in one call. To change one for a test, use swap(module, { name: fake }).',
                );
            }
            firstLines.set(id ?? specifier, line);
        }
    }
}
