import vm from 'node:vm';
import { HOST_KEY } from '../../contract/mocked-file';
import { MisuseError } from '../../errors/errors';
import type { AnyFunction } from '../../reflection/functions';
import { shared } from '../../state/shared-state';
import { asUsersCode, keepFakesFromLoader } from './loader-originals';
import { type Caller, moduleHostFor, type RunAgain } from './module-mocks';
import { isOwnBundle, ownScript } from './own-scripts';

/** What generated code finds on the `globalThis` of one test file. */
class Adapter {
    /** The function that Jest has made of each CommonJS file. */
    readonly compiled = new Map<string, AnyFunction>();

    constructor(private readonly sandbox: typeof globalThis) {}

    hostOf(caller: Caller): object {
        return moduleHostFor(caller, this.sandbox);
    }

    /** Jest can't forget one module alone, so its function is called once more, with other exports. */
    runnerOf(module: NodeJS.Module, [, , ...others]: unknown[]): RunAgain {
        const { filename } = module;
        const run = (_count?: number, started?: (module: NodeJS.Module) => void): unknown => {
            const fn = this.compiled.get(filename);
            if (fn === undefined)
                throw new MisuseError(`This version of Jest doesn't let mockswap run ${filename} again.`);
            const exports = new this.sandbox.Object();
            const instance = Object.create(module, { exports: { value: exports, writable: true } }) as NodeJS.Module;
            started?.(instance);
            fn.call(exports, instance, exports, ...others);
            return instance.exports;
        };
        return Object.assign(run, { filename });
    }
}

const adapters = new WeakMap<object, Adapter>();

function remember(context: vm.Context | undefined, filename: string | undefined, fn: unknown): void {
    if (context === undefined || filename === undefined || typeof fn !== 'function') return;
    let adapter = adapters.get(context);
    if (adapter === undefined) {
        keepFakesFromLoader();
        const sandbox = vm.runInContext('globalThis', context) as typeof globalThis;
        adapters.set(context, (adapter = new Adapter(sandbox)));
        Object.defineProperty(sandbox, Symbol.for(HOST_KEY), { value: adapter, configurable: true });
    }
    adapter.compiled.set(filename, fn as AnyFunction);
}

/** A transformer gets no view of the tests' sandbox. But Jest compiles every file for it through `node:vm`. */
export function watchSandboxes(): void {
    shared('jest sandboxes', () => {
        // Jest 30.
        vm.compileFunction = new Proxy(vm.compileFunction, {
            apply(compile, _, args: Parameters<typeof vm.compileFunction>): unknown {
                const [source, parameters = [], { parsingContext, filename } = {}] = args;
                const fn: unknown =
                    parsingContext !== undefined && isOwnBundle(filename)
                        ? ownScript(filename, source, parameters).runInContext(parsingContext)
                        : compile(...args);
                remember(parsingContext, filename, fn);
                return asUsersCode(fn);
            },
        });
        // Jest 27 to 29, whose script gives an object that holds the function.
        vm.Script = new Proxy(vm.Script, {
            construct(Script, args: ConstructorParameters<typeof vm.Script>, subclass): object {
                const construct = (): vm.Script => Reflect.construct(Script, args, subclass) as vm.Script;
                if (!String(args[0]).startsWith('({"Object.<anonymous>":')) return construct();
                const filename = (args[1] as vm.ScriptOptions | undefined)?.filename;
                const script = isOwnBundle(filename) ? ownScript(filename, args[0]) : construct();
                script.runInContext = (context, options): unknown => {
                    const result = Script.prototype.runInContext.call(script, context, options) as Record<
                        string,
                        unknown
                    >;
                    remember(context, filename, result['Object.<anonymous>']);
                    result['Object.<anonymous>'] = asUsersCode(result['Object.<anonymous>']);
                    return result;
                };
                return script;
            },
        });
        return true;
    });
}
