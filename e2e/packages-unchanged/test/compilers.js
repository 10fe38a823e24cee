import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import ts from 'typescript';

const tsc =
    (target, module = 'commonjs') =>
    (source, fileName, inlineSourceMap) =>
        ts.transpileModule(source, {
            fileName,
            compilerOptions: { target, module, esModuleInterop: true, inlineSourceMap, inlineSources: inlineSourceMap },
        }).outputText;

const withBabel = targets => (source, filename, hasMap) =>
    babel.transformSync(source, {
        filename,
        sourceMaps: hasMap && 'inline',
        presets: [['@babel/preset-env', { targets, modules: 'commonjs' }], '@babel/preset-typescript'],
    }).code;

const withSwc = target => (source, filename, hasMap) =>
    swc.transformSync(source, {
        filename,
        sourceMaps: hasMap && 'inline',
        module: { type: 'commonjs' },
        jsc: { target, parser: { syntax: 'typescript' } },
    }).code;

const withEsbuild = target => (source, sourcefile, hasMap) =>
    esbuild.transformSync(source, { sourcefile, sourcemap: hasMap && 'inline', loader: 'ts', format: 'cjs', target })
        .code;

/** Each turns TypeScript into CommonJS. */
export const compilers = {
    'tsc for ES2022': tsc('es2022'),
    'tsc for ES2015': tsc('es2015'),
    'tsc for ES5': tsc('es5'),
    'Babel for Node 20': withBabel({ node: '20' }),
    'Babel for ES5': withBabel({ ie: '11' }),
    'SWC for ES2022': withSwc('es2022'),
    'SWC for ES5': withSwc('es5'),
    'esbuild for ES2022': withEsbuild('es2022'),
    'esbuild for ES2015': withEsbuild('es2015'),
};

/** Compiles the `.ts` files to `.cjs` files. */
export function compile(compiler, files, hasMap = false) {
    return Object.fromEntries(
        Object.entries(files).map(([name, source]) =>
            name.endsWith('.ts') ? [name.replace(/ts$/, 'cjs'), compiler(source, name, hasMap)] : [name, source],
        ),
    );
}
