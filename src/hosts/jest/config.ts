import { dirname, isAbsolute, join, resolve } from 'node:path';
import { misuseCausedBy, MisuseError } from '../../errors/errors';
import { BOOLEAN, type Rule, STRING } from '../../input/input-checks';
import { isPlain } from '../../reflection/properties';
import { findConfig, type MockswapConfig } from '../../transform/config';
import { print } from '../../values/print';
import { checkShape } from '../config-shape';
import { findTransformer, isOurTransformer, jestFiles, loadModule, resolveFrom } from './resolve';
import type { JestTransformOptions } from './transform';

interface JestConfig {
    rootDir?: string;
    preset?: string | null;
    projects?: unknown[];
    transform?: Record<string, unknown>;
    transformIgnorePatterns?: string[];
    setupFilesAfterEnv?: string[];
    automock?: boolean;
    unmockedModulePathPatterns?: string[];
}

type Row = [path: string, options: JestTransformOptions];

/** Keys that no config of Vite has. */
export const JEST_KEYS = [
    ...['preset', 'transform', 'transformIgnorePatterns', 'projects', 'displayName', 'rootDir', 'roots'],
    ...['testEnvironment', 'testMatch', 'testRegex', 'setupFilesAfterEnv', 'moduleNameMapper', 'collectCoverage'],
    ...['clearMocks', 'resetMocks', 'restoreMocks'],
];

// What Jest uses where a config has none.
const DEFAULT_TRANSFORM = { '\\.[jt]sx?$': 'babel-jest' };
const DEFAULT_IGNORED = ['/node_modules/', '\\.pnp\\.[^\\/]+$'];

/** For the JavaScript that no transformer takes. It comes last, and is spelt so that no user's key is the same. */
const PLAIN_SCRIPTS = '\\.(?:[cm]?js)$';
const PRESET_EXTENSIONS = ['', '.json', '.js', '.cjs', '.mjs'];

// By path, since under pnpm a project may not see the packages of the config that lists it.
const TRANSFORMER = join(__dirname, 'jest-transform.js');
const SET_UP_FILES = [join(__dirname, 'wrapped-config.js'), join(__dirname, 'jest.js')];

const isString = (value: unknown): boolean => typeof value === 'string';
const STRINGS: Rule = ['a list of strings', value => Array.isArray(value) && value.every(isString)];

/** The keys that are read here. Jest checks the others. */
const SHAPE: Record<keyof JestConfig, Rule> = {
    rootDir: STRING,
    preset: ['a string', value => value === null || isString(value)],
    projects: [
        'a list of paths and objects',
        value => Array.isArray(value) && value.every(each => isString(each) || isPlain(each)),
    ],
    transform: ['an object', isPlain],
    transformIgnorePatterns: STRINGS,
    setupFilesAfterEnv: STRINGS,
    automock: BOOLEAN,
    unmockedModulePathPatterns: STRINGS,
};

/** A pattern that keeps `automock` from mocking mockswap itself. Jest turns each slash into the system's own. */
const OUR_FILES = `${__dirname.replaceAll('\\', '/').replace(/[.+*?^${}()|[\]]/g, '\\$&')}/`;

function findPreset(name: string, roots: readonly string[]): string {
    const isPath = /^(\.|<rootDir>)/.test(name) || isAbsolute(name);
    const stems = isPath ? [name, `${name}/jest-preset`] : [`${name}/jest-preset`];
    const names = stems.flatMap(stem => PRESET_EXTENSIONS.map(extension => stem + extension));
    for (const root of roots) {
        const [path] = names.flatMap(each => resolveFrom(root, each) ?? []);
        if (path !== undefined) return path;
    }
    throw new MisuseError(
        `withMockswap can't find the preset '${name}' from ${roots[0]}.\n` +
            "Install it, or give the config its folder: { rootDir: __dirname, preset: '…' }",
    );
}

function loadPreset(name: string, roots: readonly string[]): JestConfig | Promise<JestConfig> {
    const path = findPreset(name, roots);
    const fail = (error: unknown): never => {
        throw misuseCausedBy(error, `withMockswap can't load the preset '${name}': ${(error as Error).message}`);
    };
    const unwrap = (module: unknown): JestConfig => {
        const preset = (module as { default?: unknown } | null | undefined)?.default ?? module;
        if (typeof preset !== 'object' || preset === null)
            throw new MisuseError(`it exports ${print(preset)}, and not a config.`);
        checkShape(preset, SHAPE, 'it');
        return preset;
    };
    try {
        const loaded = loadModule<object>(path);
        return loaded instanceof Promise ? loaded.then(unwrap).catch(fail) : unwrap(loaded);
    } catch (error) {
        return fail(error);
    }
}

/** A path in the project stays as it is written, for the transformer to resolve against the final `rootDir`. */
function pinned(name: string, roots: readonly string[]): string {
    if (/^(\.|<rootDir>)/.test(name)) return name;
    // Jest takes this name for the copy that it brings along.
    const ownCopies = name === 'babel-jest' ? jestFiles('jest-config').map(dirname) : [];
    return findTransformer(name, [...ownCopies, ...roots]);
}

function wrapRow(pattern: string, row: unknown, config: MockswapConfig, roots: readonly string[]): Row {
    const [name, options = {}] = (Array.isArray(row) ? row : [row]) as unknown[];
    if (typeof name !== 'string' || typeof options !== 'object' || options === null) {
        throw new MisuseError(
            `withMockswap can't wrap the transformer of '${pattern}', which is ${print(row)}.\n` +
                "Give its name, or its name and options: ['ts-jest', { isolatedModules: true }]",
        );
    }
    const own: JestTransformOptions = isOurTransformer(name) ? options : { use: pinned(name, roots), options };
    return [TRANSFORMER, { ...own, config: { ...own.config, ...config } }];
}

/** Jest shows no transformer a file that matches one of these, so each gets an exception for the listed packages. */
function sparing(packages: readonly string[], patterns: readonly string[]): string[] {
    const names = packages
        .filter(name => !name.startsWith('!'))
        .map(name => name.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, '[^/]*'));
    const exception = `^(?!.*/node_modules/(?:${names.join('|')})/(?!.*node_modules/))`;
    return patterns.map(pattern => (pattern.startsWith(exception) ? pattern : `${exception}.*(?:${pattern})`));
}

function wrapProject(config: JestConfig, preset: JestConfig, ours: MockswapConfig, roots: string[]): JestConfig {
    // As Jest merges them: the config's own patterns are tried first. With the same keys, ours replace the preset's.
    const rows = config.transform ?? preset.transform ?? DEFAULT_TRANSFORM;
    const all: Record<string, unknown> = { ...rows, ...preset.transform, ...rows };
    all[PLAIN_SCRIPTS] ??= [TRANSFORMER, { use: false }];
    const transform = Object.entries(all).map(([pattern, row]) => [pattern, wrapRow(pattern, row, ours, roots)]);

    const { packages = [] } = findConfig(roots[0] as string, ours);
    const ignored = config.transformIgnorePatterns ?? preset.transformIgnorePatterns ?? DEFAULT_IGNORED;
    const unmocked = config.unmockedModulePathPatterns ?? preset.unmockedModulePathPatterns ?? [];
    const isUsers = (file: string): boolean => file !== 'mockswap/jest' && !SET_UP_FILES.includes(file);
    return {
        ...config,
        transform: Object.fromEntries(transform) as Record<string, Row>,
        ...(packages.length > 0 && { transformIgnorePatterns: sparing(packages, ignored) }),
        ...((config.automock ?? preset.automock) && { unmockedModulePathPatterns: [...unmocked, OUR_FILES] }),
        setupFilesAfterEnv: [...SET_UP_FILES, ...(config.setupFilesAfterEnv ?? []).filter(isUsers)],
    };
}

/** It gives a promise only where a preset must be imported. Jest waits for that. */
export function wrapJestConfig(
    config: JestConfig,
    ours: MockswapConfig,
    folders: readonly string[],
): JestConfig | Promise<JestConfig> {
    checkShape(config, SHAPE, "Jest's config");
    const roots = folders.map(folder => resolve(folder, config.rootDir?.replace(/^<rootDir>/, '.') ?? '.'));
    const preset = config.preset ? loadPreset(config.preset, roots) : {};
    // A string names a project with a config file of its own.
    const projects = (config.projects ?? []).map(each => (isPlain(each) ? wrapJestConfig(each, ours, folders) : each));
    const finish = ([loaded, ...wrapped]: unknown[]): JestConfig => ({
        ...wrapProject(config, loaded as JestConfig, ours, roots),
        ...(config.projects && { projects: wrapped }),
    });
    const parts = [preset, ...projects];
    return parts.some(part => part instanceof Promise) ? Promise.all(parts).then(finish) : finish(parts);
}
