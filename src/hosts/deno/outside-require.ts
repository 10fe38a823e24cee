import Module from 'node:module';
import type { Hooks, RegisterHooks } from '../node/in-thread-hooks';

/**
 * Registers hooks, and takes them off while `require` loads a file. With any `load` hook, Deno can't require JSON, a
 * native addon or an ES module, and what is required reaches `_compile` anyway. It returns a function under which the
 * hooks stay on.
 */
export function registerOutsideRequire(registerHooks: RegisterHooks, all: readonly Hooks[]): <T>(body: () => T) => T {
    let depth = 0;
    const keepAsIs = <T>(body: () => T): T => {
        depth++;
        try {
            return body();
        } finally {
            depth--;
        }
    };
    // Deno crashes if the hooks change while one of them runs.
    const register = (): ReturnType<RegisterHooks>[] =>
        all.map(hooks =>
            registerHooks({
                resolve: (...args) => keepAsIs(() => hooks.resolve(...args)),
                load: (...args) => keepAsIs(() => hooks.load(...args)),
            }),
        );
    let registered = register();

    const prototype = Module.prototype as unknown as { load(this: unknown, file: string): unknown };
    const { load } = prototype;
    prototype.load = function (file): unknown {
        if (depth > 0) return load.call(this, file);
        for (const hooks of registered) hooks.deregister();
        try {
            return keepAsIs(() => load.call(this, file));
        } finally {
            registered = register();
        }
    };
    return keepAsIs;
}
