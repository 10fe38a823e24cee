import { MisuseError, userFacing } from '../../errors/errors';
import { DISPOSE } from '../../reflection/dispose';
import { markOf } from '../../reflection/marks';
import { isBuiltinModule } from '../../slots/builtins';
import type { Layer } from '../../slots/layers';
import { removeLayers } from '../../slots/undo';
import { originsOf } from '../dependencies/dependency-target';
import { behindView } from '../dependencies/overrides';
import { type Live, liveOf } from '../live/registry';
import { MOCKED_MODULE, mockedNamespaces } from '../mocked-module-target';
import { exportsAtDefault } from '../module-shapes';
import { checkTarget } from '../plan';
import { liveModuleBehind, requireLiveModule } from '../require-live-module';
import type { Swap } from '../swap';
import { isOneFunction, showNewExports } from './new-exports';
import { checkCanRunAgain, runAgain } from './run-again';

const EXAMPLE = "import * as settings from './settings'; await reload(settings)";

function refuse(what: string, fix: string): never {
    throw new MisuseError(`reload runs a module of your own again, but got ${what}.\n${fix}`);
}

function requireOwnModule(value: unknown): Live {
    checkTarget(value, 'reload', EXAMPLE);
    const given = behindView(value);
    const instead = `Swap its exports, and reload the module of yours that reads them: ${EXAMPLE}`;
    if (markOf(given, MOCKED_MODULE) !== undefined || mockedNamespaces.has(given))
        refuse('one that Mock.module has replaced', instead);
    if (isBuiltinModule(exportsAtDefault(given) ?? given)) refuse('a builtin', instead);
    const file = liveModuleBehind(given)?.record.file;
    if (file === undefined ? originsOf(given) !== undefined : /(^|\/)node_modules\//.test(file))
        refuse('a dependency', instead);
    const live = requireLiveModule(given, 'reload', EXAMPLE);
    if (isOneFunction(live) && live.record.setExports === undefined) {
        throw new MisuseError(
            `reload can't reach the importers of ${live.record.file} in this host, since its exports are one function.\n` +
                'Export the function by name: exports.name = function () {}',
        );
    }
    return live;
}

/**
 * Runs these modules' own code again, in this order and under the swaps in place. Their imports don't run again. Every
 * importer then sees the new exports, until it is undone as a swap is.
 *
 * @example
 * swap(process.env, { REGION: 'eu' });
 * await reload(settings, client);
 */
export const reload = (async (...given: unknown[]): Promise<Swap> => {
    if (given.length === 0) throw new MisuseError(`reload needs a module.\nFor example: ${EXAMPLE}`);
    const modules = given.map(requireOwnModule);
    // In a bundle of CommonJS, the calling file brings the modules' code along on its last line.
    await undefined;
    for (const { record } of modules) checkCanRunAgain(record);
    const layers: Layer[] = [];
    try {
        for (const module of modules) showNewExports(module, liveOf(await runAgain(module.record)), layers);
    } catch (error) {
        removeLayers(layers);
        throw error;
    }
    const restore = userFacing(() => removeLayers(layers));
    return { restore, [DISPOSE]: restore } as Swap;
}) as (module: object, ...others: object[]) => Promise<Swap>;
