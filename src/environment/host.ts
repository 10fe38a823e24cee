import { shared } from '../state/shared-state';

export type Host = 'jest' | 'vitest' | 'webpack' | 'node' | 'bun' | 'deno' | 'bundle';

declare const __webpack_require__: unknown;

/** What is running the tests, so that an error can give the line to add for it. */
export function currentHost(): Host {
    if (runningInJest()) return 'jest';
    if ('__vitest_worker__' in globalThis) return 'vitest';
    if (typeof __webpack_require__ === 'function') return 'webpack';
    if ('Bun' in globalThis) return 'bun';
    if ('Deno' in globalThis) return 'deno';
    return builtin('module') === undefined ? 'bundle' : 'node';
}

/**
 * Whether Jest is running the calling code.
 *
 * @example
 * if (runningInJest()) jest.useFakeTimers();
 */
export function runningInJest(): boolean {
    // Jest's environment variables also reach child processes; this global of its sandbox doesn't.
    return Symbol.for('jest-native-promise') in globalThis;
}

/** @internal */
interface Builtins {
    async_hooks: typeof import('node:async_hooks');
    child_process: typeof import('node:child_process');
    fs: typeof import('node:fs');
    module: typeof import('node:module');
    url: typeof import('node:url');
    vm: typeof import('node:vm');
}

type Loader = { getBuiltinModule?(name: string): unknown; mainModule?: { require(name: string): unknown } };

// Taken at load: a test may swap `process` or its members.
const hostProcess = (globalThis as { process?: Loader }).process;
const getBuiltinModule = hostProcess?.getBuiltinModule;

/** A Node builtin, with no import that a browser bundle would trip on. `undefined` in a browser. @internal */
export function builtin<N extends keyof Builtins>(name: N): Builtins[N] | undefined {
    // `getBuiltinModule` came with Node 20.16.
    return (getBuiltinModule ? getBuiltinModule(name) : hostProcess?.mainModule?.require(name)) as Builtins[N];
}

/** The process itself, where Jest shows tests only a copy. @internal */
export function realProcess(): NodeJS.Process | undefined {
    return shared('process', () =>
        runningInJest()
            ? (builtin('vm')?.runInThisContext('process') as NodeJS.Process)
            : (hostProcess as NodeJS.Process),
    );
}

/** A `require` for the given file that goes through the host's own registry, which in Jest is Jest's. @internal */
export function requireFrom(file: string): NodeJS.Require | undefined {
    // Read through a variable, so that a bundler sees no import of "module".
    const own = runningInJest() && typeof module === 'object' ? module : undefined;
    const loader = (own?.require('module') as Builtins['module'] | undefined) ?? builtin('module');
    return loader?.createRequire(file);
}

let ownRequire: NodeJS.Require | undefined;

/** Every CommonJS module that has been loaded. @internal */
export function loadedModules(): NodeJS.Module[] {
    const file = realProcess()?.execPath;
    ownRequire ??= file === undefined ? undefined : requireFrom(file);
    const cache = ownRequire?.cache ?? {};
    return Object.keys(cache).flatMap(name => cache[name] ?? []);
}

const nowAtLoad = Date.now.bind(Date);
let clock: (() => number) | undefined;

/** Epoch milliseconds that fake timers don't move, even ones installed before this package loaded. */
export function realNow(): number {
    clock ??= (builtin('vm')?.runInNewContext('Date.now') as (() => number) | undefined) ?? nowAtLoad;
    return clock();
}
