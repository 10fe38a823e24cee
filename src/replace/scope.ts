import { builtin } from '../environment/host';
import { type Layer, onUndo } from '../slots/layers';
import { shared } from '../state/shared-state';

/** Puts one `withSwap`'s replacements on before a late callback of its own, and takes them off after it. */
export interface AroundCallback {
    enter(): void;
    leave(): void;
}

interface Scopes {
    storage: import('node:async_hooks').AsyncLocalStorage<Scope> | undefined;
    /** Where the host has no async context. */
    current: Scope | undefined;
    /** How many scopes have a body that has ended, and have not been undone yet. */
    lingering: number;
    watcher: import('node:async_hooks').AsyncHook | undefined;
    collected: FinalizationRegistry<Layer>;
}

const scopes = shared('scopes', (): Scopes => ({
    storage: undefined,
    current: undefined,
    lingering: 0,
    watcher: undefined,
    collected: new FinalizationRegistry(layer => layer.remove()),
}));

export function hasAsyncContext(): boolean {
    return builtin('async_hooks') !== undefined;
}

function currentScope(): Scope | undefined {
    return scopes.storage?.getStore() ?? scopes.current;
}

/** The code that one `withSwap` covers: its body, and all that the body awaits or schedules. */
export class Scope {
    readonly parent: Scope | undefined = currentScope();
    lingering: Layer | undefined = undefined;

    constructor(readonly around: AroundCallback) {}

    get isCurrent(): boolean {
        for (let scope = currentScope(); scope !== undefined; scope = scope.parent) if (scope === this) return true;
        return false;
    }

    run<T>(body: () => T): T {
        const hooks = builtin('async_hooks');
        if (hooks !== undefined) return (scopes.storage ??= new hooks.AsyncLocalStorage<Scope>()).run(this, body);
        scopes.current = this;
        try {
            return body();
        } finally {
            scopes.current = this.parent;
        }
    }

    /** The body has ended, but a timer that it set may yet fire. The scope lasts as long as something can run in it. */
    linger(): void {
        if (!hasAsyncContext()) return;
        if (scopes.lingering++ === 0) watch();
        this.lingering = onUndo(stopLingering);
        scopes.collected.register(this, this.lingering);
    }
}

function stopLingering(): void {
    if (--scopes.lingering === 0) scopes.watcher?.disable();
}

/** Puts an ended scope's replacements in place around each late callback, so that the target is as it was between them. */
function watch(): void {
    const entered = new Map<number, Scope[]>();
    // An error in one of Node's async hooks ends the process, and the callback can do without.
    const attempt = (step: () => void): void => {
        try {
            step();
        } catch {
            // The target was frozen since.
        }
    };
    scopes.watcher ??= builtin('async_hooks')?.createHook({
        before(id) {
            const late: Scope[] = [];
            for (let scope = currentScope(); scope !== undefined; scope = scope.parent)
                if (scope.lingering?.isOn) late.unshift(scope);
            if (late.length === 0 || entered.has(id)) return;
            entered.set(id, late);
            for (const { around } of late) attempt(() => around.enter());
        },
        after(id) {
            for (const { around } of entered.get(id) ?? []) attempt(() => around.leave());
            entered.delete(id);
        },
    });
    scopes.watcher?.enable();
}
