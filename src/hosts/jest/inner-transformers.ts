import { join } from 'node:path';
import { MisuseError } from '../../errors/errors';
import { findTransformer, isOurTransformer, loadModule } from './resolve';

/** A row of `transform`, as Jest has resolved it. */
export type TransformRow = [pattern: string, path: string, options: object];

export interface JestOptions {
    config: { rootDir: string; transform?: TransformRow[]; transformIgnorePatterns?: string[] };
    instrument?: boolean;
    supportsStaticESM?: boolean;
    configString?: string;
}

export type Compiled = string | { code: string; map?: unknown };
type Method<T> = (source: string, file: string, options: JestOptions) => T;

/** As much of Jest's `Transformer` as is used here. */
export interface Transformer {
    canInstrument?: boolean | undefined;
    process?: Method<Compiled>;
    processAsync?: Method<Promise<Compiled>>;
    getCacheKey?: Method<string>;
    getCacheKeyAsync?: Method<Promise<string>>;
}

interface TransformerModule extends Transformer {
    default?: TransformerModule;
    createTransformer?(options: object): Transformer | Promise<Transformer>;
}

interface Choice {
    use: string | false;
    options: object;
}

/** The user's transformer, with every step there, and with its own options in place of ours. */
interface Inner {
    canInstrument: boolean | undefined;
    canBeSync: boolean;
    process: Method<Compiled>;
    processAsync: Method<Compiled | Promise<Compiled>>;
    getCacheKey: Method<string | undefined>;
    getCacheKeyAsync: Method<string | undefined | Promise<string>>;
}

const NO_COMPILER: Transformer = { process: source => ({ code: source }) };

function withDefaults({ use = 'babel-jest', options = {} }: Partial<Choice> = {}): Choice {
    return { use, options };
}

function complete(transformer: Transformer, { use, options: transformerConfig }: Choice): Inner {
    const own = (options: JestOptions): JestOptions => ({ ...options, transformerConfig }) as JestOptions;
    const inner: Inner = {
        canInstrument: transformer.canInstrument,
        canBeSync: transformer.process !== undefined,
        process(source, file, options) {
            if (transformer.process) return transformer.process(source, file, own(options));
            throw new MisuseError(`'${use}' only works asynchronously, so ${file} must be imported, not required.`);
        },
        processAsync: (source, file, options) =>
            transformer.processAsync?.(source, file, own(options)) ?? inner.process(source, file, options),
        getCacheKey: (source, file, options) => transformer.getCacheKey?.(source, file, own(options)),
        getCacheKeyAsync: (source, file, options) =>
            transformer.getCacheKeyAsync?.(source, file, own(options)) ?? inner.getCacheKey(source, file, options),
    };
    return inner;
}

function create(path: string | false, choice: Choice): Inner | Promise<Inner> {
    if (path === false) return complete(NO_COMPILER, choice);
    const fromModule = (loaded: TransformerModule): Inner | Promise<Inner> => {
        const module = loaded.createTransformer || loaded.process ? loaded : (loaded.default ?? loaded);
        const made = module.createTransformer?.(choice.options) ?? module;
        return made instanceof Promise ? made.then(checked) : checked(made);
    };
    const checked = (transformer: Transformer): Inner => {
        if (transformer.process ?? transformer.processAsync) return complete(transformer, choice);
        throw new MisuseError(`'${choice.use}' is no Jest transformer. For example: { use: 'ts-jest' }`);
    };
    const loaded = loadModule<TransformerModule>(path);
    return loaded instanceof Promise ? loaded.then(fromModule) : fromModule(loaded);
}

/**
 * The transformers that one of ours wraps. Jest tells a transformer its project's root only with each file, so only
 * then is it certain which module a name stands for.
 */
export class InnerTransformers {
    /** The one that took the latest file. */
    latest: Inner | undefined = undefined;
    private readonly choice: Choice;
    private readonly paths = new Map<string, string | false>();
    private readonly loaded = new Map<string, Inner | Promise<Inner>>();

    constructor(given: Partial<Choice> | undefined) {
        this.choice = withDefaults(given);
    }

    get canBeSync(): boolean {
        return this.latest?.canBeSync ?? true;
    }

    /** Jest waits for nothing once files are required. So this takes the working directory for the root, as it mostly is. */
    preload(): Promise<unknown> | undefined {
        try {
            const inner = this.load(this.choice, process.cwd());
            // A failure comes again with the first file, if that needs this module.
            return inner instanceof Promise ? inner.catch(() => undefined) : undefined;
        } catch {
            return undefined;
        }
    }

    /** Jest 27 and 28 keep one transformer for each module, which then gets the files of all rows that name it. */
    choiceFor(file: string, { config }: JestOptions): Choice {
        const row = config.transform?.find(([pattern]) => new RegExp(pattern).test(file));
        return row !== undefined && isOurTransformer(row[1]) ? withDefaults(row[2]) : this.choice;
    }

    get(file: string, options: JestOptions): Inner {
        const choice = this.choiceFor(file, options);
        const inner = this.load(choice, options.config.rootDir);
        if (!(inner instanceof Promise)) return inner;
        inner.catch(() => undefined);
        throw new MisuseError(
            `The transformer '${choice.use}' loads asynchronously, and ${file} can't wait for it.\n` +
                `Give its full path: { use: require.resolve('${choice.use}') }`,
        );
    }

    async getAsync(file: string, options: JestOptions): Promise<Inner> {
        return this.load(this.choiceFor(file, options), options.config.rootDir);
    }

    private pathOf(use: string | false, root: string): string | false {
        const place = join(root, String(use));
        const path = this.paths.get(place) ?? (use && findTransformer(use, [root, process.cwd()]));
        this.paths.set(place, path);
        return path;
    }

    private load(choice: Choice, root: string): Inner | Promise<Inner> {
        const path = this.pathOf(choice.use, root);
        const key = JSON.stringify([path, choice.options]);
        const keep = (inner: Inner): Inner => {
            this.loaded.set(key, inner);
            return (this.latest = inner);
        };
        const inner = this.loaded.get(key) ?? create(path, choice);
        if (!(inner instanceof Promise)) return keep(inner);
        this.loaded.set(key, inner);
        return inner.then(keep);
    }
}
