import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MisuseError } from '../../values/errors';
import { checkOptions, OBJECT, STRING } from '../../values/input-checks';
import { hashOf, ownVersion } from '../../transform/cache';
import type { Project } from '../../transform/project';
import { asSourceMap, withInlineMap } from '../../transform/source-maps';
import { trackSnapshots } from './snapshots';
import { WatchedProject } from '../watched-project';

/**
 * The options of `mockswap/jest-transform`.
 *
 * @example
 * transform: { '\\.[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest', options: {} }] }
 */
export interface JestTransformOptions {
    /** The transformer that compiles the project. `babel-jest` by default. */
    use?: string;
    /** Its options. */
    options?: object;
}

interface JestOptions {
    config: { rootDir: string; transformIgnorePatterns?: string[] };
    instrument?: boolean;
    supportsStaticESM?: boolean;
    configString?: string;
}

type Compiled = string | { code: string; map?: unknown };
type Step<T> = (source: string, file: string, options: JestOptions) => T;

/** As much of Jest's `Transformer` as is used here. */
export interface Transformer {
    canInstrument?: boolean | undefined;
    process?: Step<Compiled>;
    processAsync?: Step<Promise<Compiled>>;
    getCacheKey?: Step<string>;
    getCacheKeyAsync?: Step<Promise<string>>;
}

interface TransformerModule extends Transformer {
    default?: TransformerModule;
    createTransformer?(options: object): Transformer | Promise<Transformer>;
}

/** Jest tells a transformer its root only with each file, so the transformer is looked for from where Jest runs. */
function resolveTransformer(name: string): string {
    const path = name.replace(/^<rootDir>/, process.cwd());
    // pnpm keeps `babel-jest` beside Jest's own packages only.
    const jestFiles = Object.keys(require.cache).filter(file => /[\\/]jest-config[\\/]build[\\/]index\.js$/.test(file));
    for (const from of [join(process.cwd(), 'package.json'), __filename, ...jestFiles]) {
        try {
            return createRequire(from).resolve(path);
        } catch {
            // On to the next place.
        }
    }
    throw new MisuseError(
        `mockswap/jest-transform can't find the transformer '${name}' from ${process.cwd()}.\n` +
            "Install it, or give its path: ['mockswap/jest-transform', { use: require.resolve('ts-jest') }]",
    );
}

function loadTransformer(name: string, options: object): Transformer | Promise<Transformer> {
    const path = resolveTransformer(name);
    const create = (loaded: TransformerModule): Transformer | Promise<Transformer> => {
        const module = loaded.createTransformer || loaded.process ? loaded : (loaded.default ?? loaded);
        if (module.createTransformer) return module.createTransformer(options);
        if (module.process ?? module.processAsync) return module;
        throw new MisuseError(`'${name}' is no Jest transformer. For example: { use: 'ts-jest' }`);
    };
    try {
        // eslint-disable-next-line @typescript-eslint/no-require-imports
        return create(require(path) as TransformerModule);
    } catch (error) {
        if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(String((error as { code?: unknown }).code))) throw error;
        return (import(pathToFileURL(path).href) as Promise<TransformerModule>).then(create);
    }
}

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

function around(inner: Transformer, use: string, transformerConfig: object): Transformer {
    const projects = new Map<string, WatchedProject>();
    const projectOf = ({ config: { rootDir, transformIgnorePatterns = [] } }: JestOptions): Project => {
        const watched = projects.get(rootDir) ?? new WatchedProject(rootDir);
        projects.set(rootDir, watched);
        const project = watched.refresh();
        project.setUp.ignoredPackages ??= ignoredPackages(project, transformIgnorePatterns);
        return project;
    };
    const own = (options: JestOptions): JestOptions => ({ ...options, transformerConfig }) as JestOptions;

    const finish = (compiled: Compiled, file: string, options: JestOptions): Compiled => {
        const { code, map } = typeof compiled === 'string' ? { code: compiled, map: undefined } : compiled;
        const result = projectOf(options).transform({
            file,
            source: code,
            compilersMap: () => asSourceMap(map),
            format: options.supportsStaticESM ? 'module' : 'commonjs',
            self: { specifier: pathToFileURL(file).href },
            next: 'engine',
        });
        if (result === undefined) return compiled;
        return { code: withInlineMap(result.code, result.map), map: result.map ?? map };
    };
    const keyOf = (innerKey: string | undefined, source: string, file: string, options: JestOptions): string => {
        const { instrument, supportsStaticESM, configString } = options;
        const settings = [
            use,
            transformerConfig,
            projectOf(options).selection.config,
            instrument,
            supportsStaticESM,
            configString,
        ];
        return hashOf(ownVersion(), innerKey ?? '', source, file, JSON.stringify(settings));
    };

    return {
        canInstrument: inner.canInstrument,
        ...(inner.process && {
            process: (source, file, options) =>
                finish(inner.process?.(source, file, own(options)) as Compiled, file, options),
        }),
        async processAsync(source, file, options): Promise<Compiled> {
            const compiled = await inner[inner.processAsync ? 'processAsync' : 'process']?.(source, file, own(options));
            return finish(compiled as Compiled, file, options);
        },
        getCacheKey: (source, file, options) =>
            keyOf(inner.getCacheKey?.(source, file, own(options)), source, file, options),
        async getCacheKeyAsync(source, file, options): Promise<string> {
            const key = await inner[inner.getCacheKeyAsync ? 'getCacheKeyAsync' : 'getCacheKey']?.(
                source,
                file,
                own(options),
            );
            return keyOf(key, source, file, options);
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
    checkOptions(given, { use: STRING, options: OBJECT }, 'mockswap/jest-transform');
    const { use = 'babel-jest', options = {} } = given ?? {};
    trackSnapshots();
    const inner = loadTransformer(use, options);
    return inner instanceof Promise ? inner.then(ready => around(ready, use, options)) : around(inner, use, options);
}

// Jest reads a compiled module's default export.
export default { createTransformer };
