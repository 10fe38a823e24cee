import { userFacing } from '../errors/errors';
import { proxiedModuleIn, proxiedModuleOf } from '../proxy/proxied-module';
import type { Given } from '../reflection/functions';
import { STANDS_FOR } from '../reflection/marks';
import { hasOwn, isObject } from '../reflection/properties';
import type { Live } from '../replace/live/registry';
import { liveModuleBehind } from '../replace/require-live-module';
import type { Replacements } from '../slots/replacements';
import { print } from '../values/print';
import { warnOnConsole } from '../warnings/warn';
import { areUsableReplacements, warnOfIgnoredCall } from './ignored-calls';
import { registerOnModule, resetModule } from './register-on-module';
import { registerOnProxy, resetProxy } from './register-on-proxy';

function transformedModule(value: unknown): Live | undefined {
    return isObject(value) && proxiedModuleOf(value) === undefined ? liveModuleBehind(value) : undefined;
}

/** A warning and no error, since suites written for ts-mocking-bird rely on going on. */
function warnOfNoProxy(target: unknown): void {
    warnOnConsole(
        'not-a-proxy',
        '',
        `registerMock replaced nothing, because ${print(target)} is not a proxied module.\n` +
            'Use swap(module, mocks), or proxy the module first: ' +
            "jest.mock('./clock', () => require('mockswap').proxyJestModule('./clock'))",
    );
}

/**
 * Switches exports of a proxied or a transformed module, also for importers that already hold them. The newest
 * registration wins.
 *
 * @example
 * registerMock(clock, { hour: () => 9 });
 */
export const registerMock = userFacing((given: object, mocks: unknown): void => {
    const live = transformedModule(given);
    const proxied = live ? undefined : proxiedModuleIn(given);
    if (!live && !proxied) return warnOfNoProxy(given);
    if (!areUsableReplacements(mocks, 'registerMock', 'registerMock(clock, { hour: () => 9 })')) return;
    if (live) registerOnModule(live, given, mocks);
    if (proxied) registerOnProxy(proxied, given, mocks);
}) as {
    <T>(moduleProxy: T, mock: Partial<T>): void;
    <T>(moduleProxy: T, mock: Replacements<Given<T>>): void;
};

/**
 * Switches back what `registerMock` switched.
 *
 * @example
 * afterEach(() => reset(clock));
 */
export const reset = userFacing((given: object): void => {
    const live = transformedModule(given);
    if (live) return resetModule(live);
    if (isObject(given) && hasOwn(given, STANDS_FOR))
        return warnOfIgnoredCall('reset() switches a proxied module back, but got a handle. Use handle.reset().');
    const proxied = proxiedModuleIn(given);
    if (proxied) resetProxy(proxied, given);
}) as <T>(moduleProxy: T) => void;
