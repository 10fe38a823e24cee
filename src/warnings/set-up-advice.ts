import { currentHost, type Host, realProcess } from '../environment/host';
import type { KeptFile } from '../environment/kept-files';
import type { HostAdvice } from '../hosts/advice';
import { USE_OUR_BUILDER } from '../hosts/angular/advice';
import { BUN } from '../hosts/bun/advice';
import { DENO } from '../hosts/deno/advice';
import { BUNDLE } from '../hosts/esbuild/advice';
import { JEST } from '../hosts/jest/advice';
import { NODE, NODE_COMMANDS } from '../hosts/node/advice';
import { VITEST } from '../hosts/vitest/advice';
import { WEBPACK } from '../hosts/webpack/advice';

export const ADVICE: Record<Host, HostAdvice> = {
    node: NODE,
    jest: JEST,
    vitest: VITEST,
    webpack: WEBPACK,
    bun: BUN,
    deno: DENO,
    bundle: BUNDLE,
};

/** Angular's unit-test builder bundles the tests before Vitest sees them, so no config of Vitest's can help. */
export function isAngularBuilder(): boolean {
    return Symbol.for('@angular/cli/testbed-setup') in globalThis;
}

/** For code that runs under Jest or Vitest. */
export function howToWrapConfig(): string {
    if (isAngularBuilder()) return USE_OUR_BUILDER;
    const { wrapConfig = [] } = currentHost() === 'jest' ? JEST : VITEST;
    return wrapConfig.join('\n  ');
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

/** The line that adds the undo after each test. */
export function howToUndo(): string {
    const host = currentHost();
    if (host === 'jest' || host === 'vitest') return howToWrapConfig();
    const runner = runnerOnNode();
    return runner === 'jasmine'
        ? "Add this to a helper file, or to the first file of the bundle:\n  import 'mockswap/jasmine';"
        : `Start the tests with mockswap's entry for the runner:\n  ${NODE_COMMANDS[runner]}`;
}
