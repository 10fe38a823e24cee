import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { warn } from '../../warnings/warn';
import { facadeOf, isBehindFacade, isCommonJs } from '../node/commonjs-facade';
import { type Hooks, inThreadHooks, isImport, type RegisterHooks } from '../node/in-thread-hooks';
import type { NodeLoader } from '../node/loader';
import { SCHEME, testFileIn } from '../node/urls';
import { registerOutsideRequire } from './outside-require';

// Deno has Node's `registerHooks`. These hooks stand around those for Node, and make up for where it differs.

/** With an encoded URL after it, the facade of that CommonJS module. */
const FACADE = `${SCHEME}facade/`;

function isCommonJsFile(url: string): boolean {
    const file = fileURLToPath(url);
    try {
        return file.endsWith('.cjs') || (file.endsWith('.js') && isCommonJs(readFileSync(file, 'utf8')));
    } catch {
        // Deno reports a missing file when it loads it.
        return false;
    }
}

/** Deno's own `load` compiles an ES module, and doesn't say what it is. */
function formatHooks(loader: NodeLoader): Hooks {
    return {
        resolve: (specifier, context, next) => next(specifier, context),
        load(url, context, next) {
            const loaded = next(url, context);
            const { importAttributes } = context as { importAttributes?: { type?: string } };
            const isModule = isImport(context) && loader.isSelected(url) && importAttributes?.type === undefined;
            return isModule ? { ...loaded, format: loaded.format ?? 'module' } : loaded;
        },
    };
}

/** An `import` of CommonJS reaches no `load` hook, so the facade needs a URL of its own. */
function facadeHooks(loader: NodeLoader): Hooks {
    return {
        resolve(specifier, context, next) {
            if (context.parentURL?.startsWith(FACADE)) return { url: specifier, shortCircuit: true };
            const resolved = next(specifier, context);
            const { url } = resolved;
            const isImported = context.parentURL !== undefined && isImport(context);
            const needsFacade = isImported && loader.isSelected(url) && !isBehindFacade(url) && isCommonJsFile(url);
            return needsFacade ? { url: FACADE + encodeURIComponent(url), shortCircuit: true } : resolved;
        },
        load(given, context, next) {
            if (!given.startsWith(FACADE)) return next(given, context);
            const url = decodeURIComponent(given.slice(FACADE.length));
            const source = facadeOf(url, undefined, loader.project, testFileIn(url));
            return { format: 'module', source, shortCircuit: true };
        },
    };
}

function warnOfCoverage(): void {
    warn(
        'no-coverage',
        '',
        "Deno can't measure the coverage of code that a hook has changed: its report skips TypeScript, and may fail on JavaScript.\n" +
            'Measure it in a run without mockswap/register, of the test files that replace no module.',
    );
}

export function hookDeno(registerHooks: RegisterHooks, loader: NodeLoader): void {
    const keepOn = registerOutsideRequire(registerHooks, [
        formatHooks(loader),
        inThreadHooks(loader),
        facadeHooks(loader),
    ]);
    // A test file is loaded without being resolved, and our hooks get Deno's resolver only from a resolution.
    // Any ES module that imports a builtin will do.
    keepOn(() => Module.createRequire(__filename)('./node-hooks.mjs'));
    if (process.env.DENO_COVERAGE_DIR !== undefined) warnOfCoverage();
}
