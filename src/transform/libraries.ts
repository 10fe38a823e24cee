/* eslint-disable @typescript-eslint/no-require-imports */

/** Each loads on first use: with a warm cache, or with no globs, a run needs none of them. */
export const libraries = {
    crypto: () => require('node:crypto') as typeof import('node:crypto'),
    parser: () => require('@babel/parser') as typeof import('@babel/parser'),
    magicString: () => require('magic-string') as typeof import('magic-string').default,
    traceMapping: () => require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping'),
    remapping: () => require('@jridgewell/remapping') as typeof import('@jridgewell/remapping').default,
    picomatch: () => require('picomatch') as typeof import('picomatch'),
    commonJsLexer: () => require('cjs-module-lexer') as typeof import('cjs-module-lexer'),
};
