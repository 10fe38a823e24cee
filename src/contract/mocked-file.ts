// What the code that the transform generates for `Mock.module`, the hosts' adapters and the run-time agree on.

/** The key, for `Symbol.for`, of the function on `Mock.module` that a rewritten file calls first. */
export const BEGIN_KEY = 'mockswap.begin';

/** The key, for `Symbol.for`, of the `Map` on `globalThis` from a file's name to its `MockedFile`. */
export const FILES_KEY = 'mockswap.files';

/** The key, for `Symbol.for`, under which Node's and Jest's adapters put themselves on the tests' `globalThis`. */
export const HOST_KEY = 'mockswap.host';

export type Members = readonly (readonly [name: string, shape: Shape])[];

/** Exports that are another name for an earlier one, as after `export class Pool {}` and `export default Pool`. */
export type Aliases = readonly (readonly [name: string, first: string])[];

/** What a file's source says of one value. It is JSON, since it travels in generated code. */
export type Shape =
    | { readonly kind: 'primitive'; readonly value?: string | number | boolean | null }
    | { readonly kind: 'number'; readonly text: string }
    | { readonly kind: 'bigint'; readonly digits: string }
    | { readonly kind: 'regexp'; readonly pattern: string; readonly flags: string }
    | { readonly kind: 'array'; readonly items: readonly Shape[] }
    | { readonly kind: 'object'; readonly members: Members }
    | { readonly kind: 'async' }
    | { readonly kind: 'other'; readonly members?: Members; readonly prototype?: Members; readonly isNoClass?: true };

/** What is known of a module without loading it. */
export interface ModuleFacts {
    /** Its file, or the name of a builtin. Missing where the name resolves to nothing. */
    readonly id?: string | undefined;
    /** `esm`: a project file with `export`s. `data`: JSON. `whole`: any other, which a default import takes as a whole. */
    readonly kind: 'esm' | 'data' | 'whole';
    readonly exports: Members;
    readonly aliases?: Aliases;
    /** Whether `exports` lists all that it has. */
    readonly isComplete: boolean;
}

/** One `Mock.module` call. Lines are those of the file as it was written. */
export interface PlannedCall {
    readonly specifier: string;
    readonly line: number;
    /** Its second argument is a function, written in place, that takes the real module. */
    readonly needsReal: boolean;
}

/** What the transform found in a file that calls `Mock.module`. */
export interface FilePlan {
    /** From the project's root. */
    readonly file: string;
    readonly calls: readonly PlannedCall[];
    /** The imports that wait. A compiler's own may load whenever they are first used. */
    readonly imports: readonly { readonly specifier: string; readonly line: number; readonly isCompilers?: boolean }[];
    /** Why the file can't run, if it can't. */
    readonly problem?: string | undefined;
}

/** What a host does for such a file. */
export interface ModuleHost {
    /** Our own error, where the host has wrapped it in one that gives other advice. */
    unwrap?(error: unknown): unknown;
    /** One for each call. */
    readonly facts: readonly ModuleFacts[];
    readonly problem?: string | undefined;
    /** Where the host can tell beforehand: the calls whose module nothing imports. */
    readonly unused?: readonly number[];
    /** Set for a set-up file. Most test files need few of its mocks, so a members function waits until one does. */
    readonly isLazy?: boolean;
    /** Makes the host's importers get the mocks. It runs before the file's first line. */
    install?(file: MockedFile): void;
    /** Where the host can load a real module at once. */
    requireReal?(call: number): unknown;
    /** Where it can't: runs after the last call, and gives each mock that needs it the real module. */
    importReals?(): Promise<void>;
}

/** The mock of one call, as a host's adapter sees it. */
export interface MockedModule extends PlannedCall {
    readonly facts: ModuleFacts;
    /** Whether the file has got as far as it must for this mock to be given out. */
    readonly isGiven: boolean;
    /** Whether any importer has asked for it. */
    readonly isImported: boolean;
    /** What `require` gives. */
    forRequire(): unknown;
    /** The exports for an `import`. Its members function runs first, unless the real module is still loading. */
    forImport(): Record<string, unknown>;
    /** Calls `update` now and whenever an export changes, and lets `swap` take `namespace` for the mock. */
    bind(namespace: object, update: (exports: Record<string, unknown>) => void): void;
    giveReal(real: unknown): void;
    /** From now on it gives what `newer` gives. */
    yieldTo(newer: MockedModule): void;
}

export interface MockedFile {
    readonly name: string;
    readonly modules: readonly MockedModule[];
    /** Throws a `MisuseError` of the tests' own realm. */
    refuse(message: string): never;
    /** For the end of the file: warns of each name that resolves to nothing and that nothing has imported. */
    reportUnused(): void;
}
