import type { SetUp } from '../contract/live-module';
import type { Format } from './analysis/syntax';
import type { IsDependency } from './rewrite/dependency-hook';
import type { Link } from './rewrite/links';
import type { MockFacts } from './rewrite/waiting-imports';
import type { Original, SourceMap } from './source-maps';

/** What only the host knows of a file. */
export interface HostFacts {
    /** Found from the syntax, where the host doesn't say. */
    readonly format?: Format | undefined;
    /** The source is TypeScript as it was written, which the host compiles after us. */
    readonly hasTypes?: boolean;
    /**
     * How an ES module gets its own namespace: by importing this specifier, or from this expression. `mayWait` is for a
     * host in which a module that awaits anything would then wait for itself.
     */
    readonly self: { readonly specifier: string; readonly mayWait?: boolean } | { readonly expression: string };
    /** Specifiers that it re-exports from, and that a second import would wait for in vain. */
    readonly importedOnce?: readonly string[] | undefined;
    /** `engine`: V8 runs the output as it is. `tool`: something compiles it further. `bundler`: into a bundle. */
    readonly next: 'engine' | 'tool' | 'bundler';
    /** The variable for a default export that has none, where the host's coverage knows that export by a name. */
    readonly defaultName?: string;
    /** Without this, there is a map only where a character has moved. */
    readonly alwaysMap?: boolean;
    /** For each format, code for the function that runs the module again. */
    readonly again?: Partial<Record<Format, string>> | undefined;
    /** Set for a file that calls `Mock.module`. */
    readonly mocks?: MockFacts | undefined;
    /** In a bundle: the imports that lead somewhere else. */
    readonly links?: readonly Link[] | undefined;
    /** In a bundle: the test file whose own instance of the module this is. */
    readonly instanceOf?: string | undefined;
    /** In a bundle: the output only keeps the file's code, as a function for `reload`. */
    readonly isReloadable?: boolean | undefined;
    /** In a bundle: the specifiers of such modules, for a file that calls `reload`. */
    readonly reloadables?: readonly string[] | undefined;
    /** Goes before the specifier of each `import()`, where the host can't tell which instance of the file made it. */
    readonly importPrefix?: string | undefined;
}

export interface TransformOptions extends HostFacts {
    /** From the project's root. */
    readonly name: string;
    readonly setUp: SetUp;
    /** Set for a file under `intercept`. */
    readonly intercept?: { readonly original: Original | undefined } | undefined;
    /** Set for a project file, whose uses of dependencies can be swapped. */
    readonly isDependency?: IsDependency | undefined;
    /** Reads the file as it is on disk. */
    readonly written?: (() => string | undefined) | undefined;
    /** Errors and warnings give lines as they were written. */
    readonly compilersMap?: (() => SourceMap | undefined) | undefined;
}
