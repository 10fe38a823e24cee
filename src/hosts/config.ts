/** @module mockswap/config */
import { MisuseError, userFacing } from '../errors/errors';
import { isFunction } from '../reflection/functions';
import { isPlain } from '../reflection/properties';
import { checkConfig, type MockswapConfig } from '../transform/config';
import { print } from '../values/print';
import { JEST_KEYS, wrapJestConfig } from './jest/config';
import { configFolders } from './jest/config-folders';
import { jestFiles } from './jest/resolve';
import { VITEST_KEYS, wrapVitestConfig } from './vitest/config';

/**
 * The options of `withMockswap`. They win over the `"mockswap"` key of `package.json`, key by key.
 *
 * @example
 * const options: WithMockswapOptions = { packages: ['date-fns'], warnings: 'error' };
 */
export interface WithMockswapOptions extends MockswapConfig {
    /** Whose config it is, where neither its keys nor the running process tell. */
    runner?: 'jest' | 'vitest' | undefined;
}

type Runner = 'jest' | 'vitest';

const EXAMPLE = "For example: module.exports = withMockswap({ preset: 'ts-jest' });";

function readOptions(options: unknown = {}): { runner: Runner | undefined; config: MockswapConfig } {
    const origin = 'the options of withMockswap';
    if (!isPlain(options)) throw new MisuseError(`Expected an object as ${origin}, but got ${print(options)}.`);
    const { runner, ...config } = options as WithMockswapOptions;
    if (runner !== undefined && runner !== 'jest' && runner !== 'vitest') {
        throw new MisuseError(`"runner" in ${origin} must be 'jest' or 'vitest', but is ${print(runner)}.`);
    }
    return { runner, config: checkConfig(config, origin) };
}

function runnerOf(config: object): Runner {
    const [ofJest, ofVitest] = [JEST_KEYS, VITEST_KEYS].map(keys => keys.find(key => key in config));
    if (ofJest && !ofVitest) return 'jest';
    if (ofVitest && !ofJest) return 'vitest';
    if (jestFiles('jest-config').length > 0) return 'jest';
    if (process.env.VITEST !== undefined) return 'vitest';
    const found = ofJest ? `has both Jest's '${ofJest}' and Vitest's '${ofVitest}'` : 'has no key that only one has';
    throw new MisuseError(
        `withMockswap can't tell whether this config is Jest's or Vitest's: it ${found}.\n` +
            "Say which: withMockswap(config, { runner: 'jest' })",
    );
}

/** Applies `wrap` to the config, now or once it is there, and keeps the form in which that was given. */
function whenKnown(given: unknown, wrap: (config: object) => unknown): unknown {
    if (isFunction(given)) return (...args: unknown[]) => whenKnown(given(...args), wrap);
    if (isFunction((given as Partial<Promise<unknown>> | undefined)?.then)) {
        return (given as Promise<unknown>).then(config => whenKnown(config, wrap));
    }
    if (isPlain(given)) return wrap(given);
    throw new MisuseError(
        'withMockswap needs a config of Jest or Vitest, as an object, a promise or a function, ' +
            `but got ${print(given)}.\n${EXAMPLE}`,
    );
}

/**
 * Adds all of mockswap's set-up to a config of Jest or Vitest: the transform, the matchers, the undo after each test,
 * and the reach of `clearMocks` and its kin. The config may be an object, a promise or a function, and is not changed.
 *
 * @example
 * module.exports = withMockswap({ preset: 'ts-jest' });
 * @example
 * export default withMockswap(defineConfig({ test: { environment: 'jsdom' } }));
 */
export const withMockswap = userFacing((given: unknown, options?: unknown): unknown => {
    const { runner, config: ours } = readOptions(options);
    const folders = configFolders();
    const wrapVitest = (config: object): object =>
        wrapVitestConfig(config, ours, project => whenKnown(project, wrapVitest));
    return whenKnown(given, config =>
        (runner ?? runnerOf(config)) === 'jest' ? wrapJestConfig(config, ours, folders) : wrapVitest(config),
    );
}) as <Config extends object>(config: Config, options?: WithMockswapOptions) => Config;
