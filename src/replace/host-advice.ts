import { isConfigWrapped } from '../calls/runner-resets';
import { currentHost, type Host } from '../environment/host';
import { keptFiles } from '../environment/kept-files';
import { NODE_COMMANDS } from '../hosts/node/advice';
import { ADVICE, howToStopKeeping, howToWrapConfig, isAngularBuilder, runnerOnNode } from '../warnings/set-up-advice';
import { howToChoose } from './config-advice';
import { currentSetUp } from './live/registry';
import type { ModuleSource } from './module-source';

/** The runners that leave loading to Node. A bundle that runs there looks the same from inside. */
function linesForNode(): string[] {
    const runner = runnerOnNode();
    const alone = `${runner === 'mocha' ? 'mocha --require' : 'node --import'} mockswap/register`;
    return [
        NODE_COMMANDS[runner],
        ...(runner === 'jasmine' ? [] : [`Or, without the undo after each test: ${alone}`]),
        "In a bundle, add esbuild(), rollup() or vite() from 'mockswap/plugin' to its plugins instead.",
    ];
}

/** Jest's own config decides which dependencies a transformer sees. `more` are about to be listed. */
export function howToStopIgnoring(more: readonly string[] = []): string {
    const names = [...(currentSetUp()?.chosen.packages ?? []), ...more]
        .filter(name => !name.startsWith('!'))
        .map(name => name.replace(/\*+/g, '[^/]*'));
    return (
        `Jest must show each of "packages" to the transformer. ${howToWrapConfig()}\n` +
        "Or, where a pattern under `transform` matches the package's files:\n" +
        `  transformIgnorePatterns: ['/node_modules/(?!(${['\\\\.pnpm', ...names].join('|')})/)']`
    );
}

function howToAddTransform(host: Host): string {
    if (isAngularBuilder()) return howToWrapConfig();
    const otherwise =
        'If that is there already, look at "include", "exclude" and "packages" under "mockswap" in package.json.';
    const first = host === 'jest' || host === 'vitest' ? `${howToWrapConfig()}\n` : '';
    return `${first}${[...ADVICE[host].addTransform, ...(host === 'node' ? linesForNode() : [])].join('\n  ')}\n${otherwise}`;
}

function howToReachBuiltin(name: string, host: Host): string {
    const inVitest = "\nIn Vitest, swap works on it too, unless the pool is vmThreads or vmForks:\n  pool: 'forks'";
    return (
        `${name} is a Node builtin, which has no source to transform. To replace its exports for the whole file:\n` +
        `  Mock.module('node:${name}', real => ({ ...real, name: fake }));${host === 'vitest' ? inVitest : ''}`
    );
}

/** Why a module is not transformed, and the line to add: to the host's set-up, or to the config that left it out. */
export function howToTransform(source?: ModuleSource): string {
    const setUp = currentSetUp();
    const host = currentHost();
    const kept = host === 'jest' && source !== undefined && 'file' in source ? keptFiles().get(source.file) : undefined;
    if (kept !== undefined) return `Jest kept ${kept.name} from it: ${kept.reason}.\n${howToStopKeeping(kept)}`;

    if (setUp === undefined) return howToAddTransform(host);
    if (source !== undefined && 'builtin' in source) return howToReachBuiltin(source.builtin, host);
    const line = source && howToChoose(setUp.chosen, source);
    const names = line !== undefined && source !== undefined && 'package' in source ? [source.package] : [];
    const mayBeIgnored = host === 'jest' && !isConfigWrapped() && !(source !== undefined && 'file' in source);
    const general = `${setUp.leavesOut}\nAdd a package's name to "packages". Add a file's path to "include", or with a ! before it to "exclude".`;
    return `The transform is on. ${line ?? general}${mayBeIgnored ? `\n${howToStopIgnoring(names)}` : ''}`;
}

/** What to do about exports that were defined before the export patch had loaded. */
export function howToPatch(source?: ModuleSource): string {
    const host = currentHost();
    const line =
        ADVICE[host].patchFirst ?? "import 'mockswap/patch'; // the first line of the first file of the bundle";
    // In a production bundle, the patch would only turn this error into a swap that does nothing.
    return host === 'webpack'
        ? `${howToTransform(source)}\nIn development mode, it is enough to load mockswap before the module:\n  ${line}`
        : `Load mockswap before the module:\n  ${line}\nOr transform it. ${howToTransform(source)}`;
}
