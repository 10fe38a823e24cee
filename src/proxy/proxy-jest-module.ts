import { builtin, requireFrom, runningInJest } from '../environment/host';
import { callSiteOf } from '../errors/call-site';
import { fromCallerOf, MisuseError } from '../errors/errors';
import { checkInput, STRING } from '../input/input-checks';
import { isObject } from '../reflection/properties';
import { shared } from '../state/shared-state';
import { print } from '../values/print';
import { ProxiedModule } from './proxied-module';
import type { WrappedModule } from './proxy-module';

const EXAMPLE = "jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'))";

/** In an import cycle Jest runs the factory again, and both importers must get one proxy. */
const proxies = shared('jest proxies', () => new WeakMap<object, ProxiedModule>());

/**
 * `proxyModule` for the real module at `path`, as the result of a `jest.mock` factory. A relative path or a package
 * name is resolved from the calling file.
 *
 * @example
 * jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'));
 */
export function proxyJestModule(path: string): WrappedModule {
    try {
        checkInput(path, STRING, 'proxyJestModule', EXAMPLE);
        const actual = loadActual(path, callSiteOf(proxyJestModule));
        const module = proxies.get(actual) ?? new ProxiedModule(actual);
        proxies.set(actual, module);
        module.followOriginal();
        return module.proxy as WrappedModule;
    } catch (error) {
        throw fromCallerOf(proxyJestModule, error);
    }
}

function callingFile(callSite: string | undefined): string | undefined {
    const place = callSite?.replace(/:\d+:\d+$/, '');
    const file = place?.startsWith('file:') ? builtin('url')?.fileURLToPath(place) : place;
    if (file !== undefined && /^(\/|[A-Za-z]:[\\/])/.test(file)) return file;
    return (globalThis as { expect?: { getState?(): { testPath?: string } } }).expect?.getState?.().testPath;
}

function loadActual(path: string, callSite: string | undefined): object {
    const file = callingFile(callSite);
    const load = runningInJest() && file !== undefined ? requireFrom(file) : undefined;
    if (load === undefined) {
        throw new MisuseError(
            "proxyJestModule works only in Jest's CommonJS mode.\nElsewhere, use swap(module, mocks), or in Vitest: " +
                "vi.mock('./clock.js', async () => proxyModule(await vi.importActual('./clock.js')))",
        );
    }
    try {
        load.resolve(path);
    } catch {
        throw new MisuseError(
            `proxyJestModule can't find ${print(path)} from ${file}.\nGive it the path that jest.mock has: ${EXAMPLE}`,
        );
    }
    // Jest answers this name with the `jest` object of the file that asks.
    const { jest } = load('@jest/globals') as { jest: { requireActual(path: string): unknown } };
    const actual = jest.requireActual(path);
    if (isObject(actual)) return actual;
    throw new MisuseError(
        `${print(path)} exports only ${print(actual)}, which has no members to proxy.\n` +
            'Return the value that you want from the jest.mock factory.',
    );
}
