import { currentHost, realProcess } from '../values/host';
import type { KeptFile } from '../values/kept-files';

// These lines can't stand with their hosts in src/hosts: they are needed where none of that has been loaded.

const WRAP_CONFIG = {
    jest: [
        "Wrap Jest's config (in a monorepo, each project's own):",
        "const { withMockswap } = require('mockswap/config');",
        'module.exports = withMockswap(config);',
    ],
    vitest: [
        "Wrap Vitest's config (in a monorepo, each project's own):",
        "import { withMockswap } from 'mockswap/config';",
        'export default withMockswap(config);',
    ],
};

/** Angular's unit-test builder bundles the tests before Vitest sees them, so no config of Vitest's can help. */
export function isAngularBuilder(): boolean {
    return Symbol.for('@angular/cli/testbed-setup') in globalThis;
}

/** For code that runs under Jest or Vitest. */
export function howToWrapConfig(): string {
    if (isAngularBuilder())
        return 'Change the builder of the test target in angular.json:\n  "builder": "mockswap/angular:unit-test"';
    return WRAP_CONFIG[currentHost() === 'jest' ? 'jest' : 'vitest'].join('\n  ');
}

/** For a project file that Jest's config keeps from the transform. */
export function howToStopKeeping({ isIgnored }: KeptFile): string {
    return isIgnored ? 'Narrow that pattern.' : howToWrapConfig();
}

/** Which of the runners that leave loading to Node this is. */
export function runnerOnNode(): 'mocha' | 'jasmine' | 'node:test' {
    if ('jasmine' in globalThis) return 'jasmine';
    return /[\\/]_?mocha\b/.test(realProcess()?.argv?.[1] ?? '') ? 'mocha' : 'node:test';
}

export const NODE_COMMANDS = {
    mocha: 'mocha --require mockswap/mocha',
    jasmine: 'jasmine --require=mockswap/register',
    'node:test': 'node --import mockswap/node-test --test',
};

export const BUN_COMMAND = 'bun test --preload mockswap/bun';

/** The line that adds the undo after each test. */
export function howToUndo(): string {
    const host = currentHost();
    if (host === 'jest' || host === 'vitest') return howToWrapConfig();
    const runner = runnerOnNode();
    return runner === 'jasmine'
        ? "Add this to a helper file, or to the first file of the bundle:\n  import 'mockswap/jasmine';"
        : `Start the tests with mockswap's entry for the runner:\n  ${NODE_COMMANDS[runner]}`;
}
