import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { MisuseError } from '../../errors/errors';
import { wrapCompiler } from './compiler';
import { writeRunnerConfig } from './runner-config';

const UNIT_TEST = '@angular/build:unit-test';

type Options = Record<string, unknown>;

/** What is used here of Architect's `BuilderContext`. */
interface Context {
    readonly workspaceRoot: string;
    readonly target?: { project: string };
    getProjectMetadata(project: string): Promise<{ root?: string }>;
    validateOptions(options: Options, builder: string): Promise<Options>;
}

interface AngularBuild {
    executeUnitTestBuilder(options: Options, context: Context, extensions: object): AsyncIterable<unknown>;
}

/** A `require` from inside the workspace's own @angular/build. */
function requireInAngular(): NodeJS.Require {
    try {
        const paths = [process.cwd(), __dirname];
        return createRequire(createRequire(__filename).resolve('@angular/build/package.json', { paths }));
    } catch {
        throw new MisuseError(
            'mockswap/angular needs @angular/build, which is not installed.\nRun: npm install -D @angular/build',
        );
    }
}

/** Architect fills in an empty list for a missing one, which Angular's builder would refuse, or take for "none". */
function withoutEmptyLists(options: Options): Options {
    return Object.fromEntries(Object.entries(options).filter(([, value]) => !Array.isArray(value) || value.length > 0));
}

async function* runTests(given: Options, context: Context, require: NodeJS.Require): AsyncIterable<unknown> {
    // Our schema has the options' names, for the command line. Their defaults and their rules are Angular's.
    const options = withoutEmptyLists(await context.validateOptions(withoutEmptyLists(given), UNIT_TEST));
    if (options.runner !== 'vitest') {
        throw new MisuseError(
            `mockswap/angular runs the tests with Vitest, but "runner" is "${String(options.runner)}".\n` +
                `Remove that option, or go back to "builder": "${UNIT_TEST}".`,
        );
    }
    const { workspaceRoot, target } = context;
    const { root = '' } = target ? await context.getProjectMetadata(target.project) : {};
    const runnerConfig = writeRunnerConfig(options.runnerConfig, workspaceRoot, resolve(workspaceRoot, root));
    const check = { name: 'mockswap:check', setup: wrapCompiler(require) };
    const { executeUnitTestBuilder } = require('@angular/build') as AngularBuild;
    yield* executeUnitTestBuilder({ ...options, runnerConfig }, context, { codePlugins: [check] });
}

/**
 * Makes the builder that Angular's CLI loads. You only name it, in the test target of `angular.json`.
 *
 * @example
 * // "builder": "mockswap/angular:unit-test"
 */
export function createUnitTestBuilder(): object {
    const require = requireInAngular();
    const { createBuilder } = require('@angular-devkit/architect') as { createBuilder(run: unknown): object };
    return createBuilder((options: Options, context: Context) => runTests(options, context, require));
}
