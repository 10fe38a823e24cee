import { shared } from '../state/shared-state';
import type { WarningSettings } from './warning-settings';

/** The key, for `Symbol.for`, of the registry on `globalThis`. Generated code creates it, with no import of ours. */
export const REGISTRY_KEY = 'mockswap.modules';

/** A top-level name, its getter and, unless it can't be assigned, its setter. */
export type Binding = readonly [name: string, get: () => unknown, set?: (value: unknown) => void];

/** An export of another module: its place in `required` and then `namespaces`, and its name. `*` is all of it. */
export type Reference = readonly [module: number, name: string];

/** What a name stands for: a top-level name of this module, or another module's export. */
export type Link = readonly [name: string, to: string | Reference];

/** Why a use is fixed for good: it is a call by a name inside a wrapper, or a value that the compiler has inlined. */
export type Obstacle = 'inner' | 'inlined';

/** The line of a read at load time, or 0 inside a function; the members that follow; the variable or export that takes it. */
export type Read = readonly [line: number, members: readonly string[], copy?: string | null, obstacle?: Obstacle];

/**
 * The reads that start at one place: the getter of an import, a place in `required`, the module's `own` variable of
 * this name, its `exports`, `process.env`, or a module that a function loads. `name` is that of the export or variable.
 */
export type Reads = readonly [
    start: (() => unknown) | number | 'own' | 'exports' | 'env' | 'lazy',
    name: string,
    reads: readonly Read[],
];

/** The calls of one name in one function. `isHooked` is false where any of them can't be caught. */
export type Site = readonly [owner: string, callee: string, isHooked: boolean];

/** Finds out what one call site is about to call. So many reads and calls lead from `base` to the function. */
export type SiteHook = (base: unknown, steps: number) => unknown;

export type ListKey = 'include' | 'exclude' | 'packages' | 'intercept';

/** The lists by which the config chooses files. */
export interface Chosen extends Readonly<Partial<Record<ListKey, readonly string[] | undefined>>> {
    readonly root: string;
    /** The keys that were given as options, which win over `package.json`. */
    readonly inOptions: readonly string[];
}

/** The config in force, so that an error can say what left a module out. */
export interface SetUp extends WarningSettings {
    readonly leavesOut: string;
    readonly chosen: Chosen;
    /** Importers refer to each other's variables, so that a namespace's properties mean nothing to them. */
    readonly isDirect?: boolean;
    /** Listed under "packages", but kept from the transform by Jest's own config. Set by its adapter. */
    ignoredPackages?: readonly string[];
}

/** What the transform appends to a module, and the run-time reads. Lists stand for maps, since a name may be anything. */
export interface LiveModule {
    /** From the project's root. */
    readonly file: string;
    readonly isCommonJs: boolean;
    readonly bindings: () => readonly Binding[];
    readonly exports: readonly Link[];
    /** The modules of which it exports everything. */
    readonly stars: readonly number[];
    /** Top-level names that hold a copy of an export, as after `const { a } = require(…)`. */
    readonly imports: readonly (readonly [name: string, to: Reference])[];
    /** What its top-level `require` calls gave. */
    readonly required: readonly unknown[];
    readonly namespaces: () => readonly unknown[];
    /** Set for a project file that is no test. */
    readonly reads?: () => readonly Reads[];
    /** Set if any of those is made while the file loads. A swap then need not ask every file for its list. */
    readonly readsAtLoad?: true;
    /** The name behind `export default name`, which holds the same value. */
    readonly defaultAlias?: string;
    /** Under `intercept`: each function's calls. A site's number is its place in the list. */
    readonly sites?: readonly Site[];
    readonly hooks?: Record<number, SiteHook | undefined>;
    /** The sites were named from a compiler's output, since it gave no source map. */
    readonly lacksMap?: boolean;
    /** Why its code was not transformed. It has no bindings then. */
    readonly leftAlone?: string;
    /** Runs its code as a new instance, which registers itself. `count` is another number each time. */
    readonly again?: ((count: number) => unknown) | undefined;
    /** In a bundle, which has no `again`: its key under `RELOADABLE_KEY`. */
    readonly bundledAs?: string;
    /** Assigns its `module.exports`. */
    readonly setExports?: (value: unknown) => void;
    /** Takes a listener for each assignment that its functions make to an exported variable. */
    readonly onAssignment?: (listener: () => void) => void;
    /** Its namespace, or its `module.exports`. */
    readonly self: unknown;
}

/** Modules by their namespace or their `module.exports`. */
export interface Registry extends WeakMap<object, LiveModule> {
    /** The modules that required each module at their top level. */
    dependents: WeakMap<object, LiveModule[]>;
    /** In a bundle, which has no `require.cache`: the exports of each CommonJS module. */
    commonJs: object[];
    /** How many modules have run. */
    runs: number;
    /** For each file, the instance that ran last, and its place in that count. */
    latest: Map<string, { readonly record: LiveModule; readonly run: number }>;
    /** Hears of each instance of a file that has run before. */
    onRunAgain?: (module: LiveModule) => void;
    setUp?: SetUp;
    /** Hears of each module that registers itself. */
    onLoad?: ((module: LiveModule) => void) | undefined;
}

/** The key, for `Symbol.for`, of the `Map` on `globalThis` in which a bundle keeps modules' code for `reload`. */
export const RELOADABLE_KEY = 'mockswap.reloadable';

/** The key, for `Symbol.for`, of `Dependencies` on `globalThis`. Generated code creates it. */
export const DEPENDENCIES_KEY = 'mockswap.dependencies';

/** What project files know of their dependencies. An id is a package's specifier, or the path of a JSON file. */
export interface Dependencies {
    /** For each object that they have handed on: by a dependency's id, which export it is. `*` is the whole module. */
    readonly origins: WeakMap<object, Map<string, string>>;
    /** Set while anything is swapped. Each use of a dependency's export passes through it. */
    read?: ((id: string, name: string, value: unknown) => unknown) | undefined;
}

/** Where `mockswap/jest-transform` keeps, on `vm.SyntheticModule`, the ES modules that Jest makes of CommonJS ones. */
export const SNAPSHOTS_KEY = 'mockswap.snapshots';

export type Snapshots = WeakMap<
    object,
    WeakRef<{ namespace: Record<string, unknown>; setExport(name: string, value: unknown): void }>[]
>;

/** Set by a host's adapter that runs beside the tests, and so can speak before any module has been transformed. */
export function announcement(): { setUp?: SetUp } {
    return shared('set-up', () => ({}));
}
