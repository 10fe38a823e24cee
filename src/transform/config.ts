import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ListKey } from '../contract/live-module';
import { checkWarningSettings, type WarningSettings } from '../contract/warning-settings';
import { MisuseError } from '../errors/errors';
import { suggestName } from '../input/nearest-name';
import { print } from '../values/print';

/**
 * Which files can be swapped, and what becomes of warnings: the `"mockswap"` key of `package.json`, or a plugin's
 * options. Globs start at the folder of that `package.json`.
 *
 * @example
 * const config: MockswapConfig = { exclude: ['src/generated/**'], packages: ['date-fns'] };
 */
export interface MockswapConfig extends WarningSettings {
    /** Globs of the project's files to transform. All of them by default. */
    include?: readonly string[] | undefined;
    /** Globs of files to leave alone. */
    exclude?: readonly string[] | undefined;
    /** Dependencies to make swappable, by name. */
    packages?: readonly string[] | undefined;
    /** Globs of the files whose call sites `intercept` can catch. */
    intercept?: readonly string[] | undefined;
}

export interface FoundConfig extends MockswapConfig {
    readonly root: string;
    /** Where it is written, for errors. */
    readonly origin: string;
    /** The keys that come from the options. */
    readonly inOptions: readonly string[];
}

const EXAMPLES: Record<ListKey, string> = {
    include: 'src/**',
    exclude: 'src/generated/**',
    packages: 'date-fns',
    intercept: 'src/checkout.ts',
};

export function checkConfig(config: unknown, origin: string): MockswapConfig {
    const keys = [...Object.keys(EXAMPLES), 'warnings', 'silence'];
    if (typeof config !== 'object' || config === null || Array.isArray(config)) {
        throw new MisuseError(`Expected an object ({ ${keys.join(', ')} }) as ${origin}, but got ${print(config)}.`);
    }
    const entries = Object.entries(config).filter(([, value]) => value !== undefined);
    for (const [key, value] of entries) {
        if (!keys.includes(key)) throw new MisuseError(`Unknown key "${key}" in ${origin}. ${suggestName(key, keys)}`);
        if (!(key in EXAMPLES)) continue;
        if (Array.isArray(value) && value.every(item => typeof item === 'string' && item !== '')) continue;
        throw new MisuseError(
            `"${key}" in ${origin} must be a list of strings, but is ${print(value)}.\n` +
                `For example: "${key}": ["${EXAMPLES[key as ListKey]}"]`,
        );
    }
    checkWarningSettings(config, origin);
    return Object.fromEntries(entries);
}

function readManifest(file: string): { mockswap?: unknown } | null {
    try {
        return JSON.parse(new TextDecoder().decode(readFileSync(file))) as object | null;
    } catch (error) {
        throw new MisuseError(
            `Can't look for the "mockswap" key in ${file}: ${(error as Error).message}\nMake it valid JSON.`,
        );
    }
}

/** `start` and each folder above it, nearest first. */
export function foldersUpFrom(start: string): string[] {
    const parent = dirname(start);
    return parent === start ? [start] : [start, ...foldersUpFrom(parent)];
}

/** The nearest `package.json` that has the key, as in a monorepo, else the nearest. `options` win, key by key. */
export function findConfig(start: string, options: MockswapConfig = {}): FoundConfig {
    const inOptions = Object.keys(options);
    const describe = (file: string): string =>
        `${inOptions.length > 0 ? "the plugin's options and " : ''}the "mockswap" key of ${file}`;
    let nearest: string | undefined;
    for (const folder of foldersUpFrom(start)) {
        const file = join(folder, 'package.json');
        if (!existsSync(file)) continue;
        nearest ??= folder;
        const written = readManifest(file)?.mockswap;
        if (written === undefined) continue;
        return {
            ...checkConfig(written, `the "mockswap" key of ${file}`),
            ...options,
            root: folder,
            origin: describe(file),
            inOptions,
        };
    }
    const root = nearest ?? start;
    return { ...options, root, origin: describe(join(root, 'package.json')), inOptions };
}
