import { type LiveModule, type Registry, RELOADABLE_KEY } from '../../contract/live-module';
import { MisuseError } from '../../errors/errors';
import { shared } from '../../state/shared-state';
import { registry } from '../live/registry';

type Run = (count: number) => unknown;

const runs = shared('reload runs', () => ({ count: 0, latest: Promise.resolve() as Promise<unknown> }));

/** A bundle can't load a module twice, so it holds the module's code once more, as a function. */
function runnerOf({ again, bundledAs }: LiveModule): Run | undefined {
    const inBundle = (globalThis as unknown as Record<symbol, Map<unknown, Run> | undefined>)[
        Symbol.for(RELOADABLE_KEY)
    ];
    return again ?? inBundle?.get(bundledAs);
}

export function checkCanRunAgain(record: LiveModule): void {
    if (runnerOf(record) !== undefined) return;
    throw new MisuseError(
        `reload can't run ${record.file} again: a bundle holds its code for that only if the file that imports reload imports it too.\n` +
            "For example: import { reload } from 'mockswap'; import * as settings from './settings';",
    );
}

async function run(record: LiveModule): Promise<LiveModule> {
    const modules = registry() as Registry;
    let instance: LiveModule | undefined;
    modules.onLoad = (loaded): void => void (loaded.file === record.file && (instance = loaded));
    try {
        await runnerOf(record)?.(++runs.count);
    } finally {
        modules.onLoad = undefined;
    }
    if (instance !== undefined) return instance;
    throw new MisuseError(
        `reload could not run ${record.file} again: the host gave something else for it.\n` +
            "Don't replace a module that you reload with Mock.module, jest.mock or vi.mock.",
    );
}

/** Runs a module's code as a new instance. One runs at a time, since each is known by the record that it leaves. */
export function runAgain(record: LiveModule): Promise<LiveModule> {
    const result = runs.latest.then(() => run(record));
    runs.latest = result.catch(() => undefined);
    return result;
}
