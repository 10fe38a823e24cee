import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { withOriginals } from '../../environment/host-originals';
import { MisuseError } from '../../errors/errors';
import { checkOptions, OBJECT, type Rule } from '../../input/input-checks';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import { hashOf, ownVersion } from '../../transform/cache';
import { checkConfig, type MockswapConfig } from '../../transform/config';
import type { Project } from '../../transform/project';
import { asSourceMap, withInlineMap } from '../../transform/source-maps';
import { WatchedProject } from '../watched-project';
import { jestFacts } from './facts';
import { type Compiled, InnerTransformers, type JestOptions, type Transformer } from './inner-transformers';
import { watchForKeptFiles } from './kept-files';
import { callers } from './module-mocks';
import { exposeNamespaces } from './own-namespace';
import { watchSandboxes } from './sandbox';
import { trackSnapshots } from './snapshots';

export type { Transformer };

/**
 * The options of `mockswap/jest-transform`.
 *
 * @example
 * transform: { '\\.[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest', options: {} }] }
 */
export interface JestTransformOptions {
    /** The transformer that compiles the project. `babel-jest` by default, and `false` for none. */
    use?: string | false;
    /** Its options. */
    options?: object;
    /** What the bundlers' plugins take. It wins over the `"mockswap"` key of `package.json`, key by key. */
    config?: MockswapConfig;
}

const USE: Rule = ['a string, or false', value => typeof value === 'string' || value === false];

/** The listed packages that Jest will never show to a transformer. */
function ignoredPackages({ selection: { config } }: Project, patterns: string[]): string[] {
    const places = createRequire(join(config.root, 'package.json'));
    return (config.packages ?? []).filter(name => {
        const folder = places.resolve
            .paths(name)
            ?.map(path => join(path, name))
            .find(existsSync);
        return folder !== undefined && patterns.some(pattern => new RegExp(pattern).test(realpathSync(folder) + sep));
    });
}

/** Before 27, Jest gives `getCacheKey` the config as text, where the options now stand. It is Jest's first call. */
function refuseOldJest(options: unknown): void {
    if (typeof options !== 'string') return;
    throw new MisuseError("mockswap's transform needs Jest 27 or later, and this Jest is older. Upgrade jest.");
}

function around(inners: InnerTransformers, config: MockswapConfig): Transformer {
    const projects = new Map<string, WatchedProject>();
    const projectOf = ({ config: { rootDir, transformIgnorePatterns = [] } }: JestOptions): Project => {
        const watched = projects.get(rootDir) ?? new WatchedProject(rootDir, config);
        projects.set(rootDir, watched);
        const project = watched.refresh();
        project.setUp.ignoredPackages ??= ignoredPackages(project, transformIgnorePatterns);
        return project;
    };

    const finish = (compiled: Compiled, file: string, options: JestOptions): Compiled => {
        const { code, map } = typeof compiled === 'string' ? { code: compiled, map: undefined } : compiled;
        const result = projectOf(options).transform({
            file,
            source: code,
            compilersMap: () => asSourceMap(map),
            ...jestFacts(file, code, options.supportsStaticESM === true),
        });
        if (result === undefined) return compiled;
        return { code: withInlineMap(result.code, result.map), map: result.map ?? map };
    };
    const keyOf = (innerKey: string | undefined, source: string, file: string, options: JestOptions): string => {
        const { instrument, supportsStaticESM, configString } = options;
        const project = projectOf(options);
        const { setupFiles = [], setupFilesAfterEnv = [] } = options.config as Record<string, string[] | undefined> &
            JestOptions['config'];
        // Jest asks for the key of every file that it runs, and for its code only where its cache has none.
        if (mayCallMockModule(source))
            callers.set(file, { project, isSetUp: [...setupFiles, ...setupFilesAfterEnv].includes(file) });
        const settings = [
            inners.choiceFor(file, options),
            project.selection.config,
            project.packagesFor(file).stamp,
            instrument,
            supportsStaticESM,
            configString,
        ];
        return hashOf(ownVersion(), innerKey ?? '', source, file, JSON.stringify(settings));
    };

    return {
        get canInstrument(): boolean | undefined {
            return inners.latest?.canInstrument;
        },
        ...(inners.canBeSync && {
            process: (source, file, options) =>
                withOriginals(() => finish(inners.get(file, options).process(source, file, options), file, options)),
        }),
        async processAsync(source, file, options): Promise<Compiled> {
            const inner = await withOriginals(() => inners.getAsync(file, options));
            const compiled = await withOriginals(() => inner.processAsync(source, file, options));
            return withOriginals(() => finish(compiled, file, options));
        },
        getCacheKey(source, file, options): string {
            refuseOldJest(options);
            return withOriginals(() =>
                keyOf(inners.get(file, options).getCacheKey(source, file, options), source, file, options),
            );
        },
        async getCacheKeyAsync(source, file, options): Promise<string> {
            const inner = await withOriginals(() => inners.getAsync(file, options));
            const key = await withOriginals(() => inner.getCacheKeyAsync(source, file, options));
            return withOriginals(() => keyOf(key, source, file, options));
        },
    };
}

/**
 * Jest calls this. It wraps the project's transformer, so that what that compiles can be swapped.
 *
 * @example
 * transform: { '\\.[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest' }] }
 */
export function createTransformer(given?: JestTransformOptions): Transformer | Promise<Transformer> {
    checkOptions(given, { use: USE, options: OBJECT, config: OBJECT }, 'mockswap/jest-transform');
    const config = checkConfig(given?.config ?? {}, "the option 'config' of mockswap/jest-transform");
    trackSnapshots();
    exposeNamespaces();
    watchSandboxes();
    watchForKeptFiles();
    const inners = new InnerTransformers(given);
    return inners.preload()?.then(() => around(inners, config)) ?? around(inners, config);
}

// Jest reads a compiled module's default export.
export default { createTransformer };
