import { sep } from 'node:path';
import { type KeptFile, keptFiles } from '../../environment/kept-files';
import { shared } from '../../state/shared-state';
import { findConfig, type MockswapConfig } from '../../transform/config';
import { Selection } from '../../transform/selection';
import type { TransformRow } from './inner-transformers';
import { isOurTransformer, jestFiles, loadModule } from './resolve';

interface ProjectConfig {
    rootDir: string;
    transform: TransformRow[];
    transformIgnorePatterns?: string[];
}

/** Jest makes one for each test file. Its config is private: without it, no file is noted. */
interface ScriptTransformer {
    _config?: ProjectConfig;
    transform(file: string, ...rest: unknown[]): unknown;
    transformAsync(file: string, ...rest: unknown[]): unknown;
}

interface JestTransform {
    createScriptTransformer(config: object): Promise<ScriptTransformer>;
}

function whyKept(file: string, config: ProjectConfig): Omit<KeptFile, 'name'> | undefined {
    const matches = (pattern: string): boolean => new RegExp(pattern).test(file);
    const ignoredBy = config.transformIgnorePatterns?.find(matches);
    if (ignoredBy !== undefined) {
        return { reason: `it matches ${JSON.stringify(ignoredBy)} in transformIgnorePatterns`, isIgnored: true };
    }
    const rows = config.transform.filter(([pattern]) => matches(pattern));
    const [first] = rows;
    if (first === undefined) return { reason: 'no pattern under transform matches it' };
    if (isOurTransformer(first[1])) return undefined;
    return {
        reason: `the first pattern under transform that matches it, ${JSON.stringify(first[0])}, names another transformer`,
        isShadowed: rows.some(([, path]) => isOurTransformer(path)),
    };
}

/** Starts the list for a test file, and returns what adds to it. */
function startList(config: ProjectConfig): (file: string) => void {
    keptFiles().clear();
    const ours = config.transform.find(([, path]) => isOurTransformer(path));
    let selection: Selection | undefined;
    return file => {
        const why = ours === undefined || file.includes(`${sep}node_modules${sep}`) ? undefined : whyKept(file, config);
        if (why === undefined) return;
        selection ??= new Selection(findConfig(config.rootDir, (ours?.[2] as { config?: MockswapConfig }).config));
        if (selection.has(file)) keptFiles().set(file, { name: selection.nameOf(file), ...why });
    };
}

async function watch(jestTransform: string): Promise<void> {
    // The class is not exported.
    const { createScriptTransformer } = await loadModule<JestTransform>(jestTransform);
    const prototype = Object.getPrototypeOf(await createScriptTransformer({ transform: [] })) as ScriptTransformer;
    const lists = new WeakMap<ScriptTransformer, (file: string) => void>();
    for (const name of ['transform', 'transformAsync'] as const) {
        const original = prototype[name];
        prototype[name] = function noteAndTransform(this: ScriptTransformer, file, ...rest): unknown {
            if (this._config !== undefined && !lists.has(this)) lists.set(this, startList(this._config));
            lists.get(this)?.(file);
            return original.call(this, file, ...rest);
        };
    }
}

/** Notes the project files that Jest loads past our transformer, which never hears of them. A swap then warns. */
export function watchForKeptFiles(): void {
    // Only a warning depends on it, so a Jest that is built otherwise must still run.
    shared('kept files', () => jestFiles('@jest/transform').map(path => watch(path).catch(() => undefined)));
}
