declare global {
    // Lets our types compile for users whose `lib` predates `using`.
    interface SymbolConstructor {
        readonly dispose: unique symbol;
    }
}

// Compiled `using` needs the symbol, which jsdom and some browsers lack. esbuild and Babel fall back on this same key.
if (Symbol.dispose === undefined) {
    Object.defineProperty(Symbol, 'dispose', { value: Symbol.for('Symbol.dispose'), configurable: true });
}

export const DISPOSE: typeof Symbol.dispose = Symbol.dispose;
