import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MisuseError } from '../../errors/errors';

/** The main file of each loaded copy of one of Jest's own packages. */
export function jestFiles(name: string): string[] {
    const end = join('/', name, 'build', 'index.js');
    return Object.keys(require.cache).filter(file => file.endsWith(end));
}

/** Resolves a name in a Jest config as Jest would with this `rootDir`. */
export function resolveFrom(root: string, name: string): string | undefined {
    try {
        return createRequire(join(root, 'package.json')).resolve(name.replace(/^<rootDir>/, () => `${root}/`));
    } catch {
        return undefined;
    }
}

/** The module that a transformer's name stands for, under the first of `roots` that has it. */
export function findTransformer(name: string, roots: readonly string[]): string {
    // pnpm keeps `babel-jest` beside Jest's own packages only.
    const besideTools = /^(\.|<rootDir>)/.test(name) ? [] : [__filename, ...jestFiles('jest-config')].map(dirname);
    for (const root of [...roots, ...besideTools]) {
        const path = resolveFrom(root, name);
        if (path !== undefined) return path;
    }
    throw new MisuseError(
        `mockswap can't find the Jest transformer '${name}' from ${roots[0]}.\n` +
            "Install it, or give its full path, as require.resolve('ts-jest') does.",
    );
}

/** Whether a row of `transform` names `mockswap/jest-transform`, as it is written or as it is resolved. */
export function isOurTransformer(name: string): boolean {
    return (
        name === 'mockswap/jest-transform' ||
        (dirname(name) === __dirname && /^jest-transform\.m?js$/.test(basename(name)))
    );
}

/** A promise only for an ES module that this Node can't `require`. */
export function loadModule<T>(path: string): T | Promise<T> {
    try {
        // eslint-disable-next-line @typescript-eslint/no-require-imports
        return require(path) as T;
    } catch (error) {
        if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(String((error as { code?: unknown }).code))) throw error;
        return import(pathToFileURL(path).href) as Promise<T>;
    }
}
