import type { Node } from '@babel/types';
import type { Project } from '../project/project';
import type { Target } from '../project/resolver';
import type { RunnerSettings } from '../project/settings';
import type { Editor } from '../source/editor';
import type { SourceFile } from '../source/source-file';
import type { Imports } from './imports';
import type { RunnerCall } from './runner-calls';

/** What one file's conversion needs to know of the others. */
export interface Suite {
    readonly project: Project;
    /** The ids of the modules that set-up files mock. */
    readonly mockedBySetUp: ReadonlySet<string>;
    /** For each module that a file still mocks or unmocks through the runner, one place where it does. */
    readonly leftToRunner: ReadonlyMap<string, string>;
}

/** One attempt at converting a file. If a call meets an obstacle, the attempt starts afresh without that call. */
export interface Draft {
    readonly file: SourceFile;
    readonly project: Project;
    readonly settings: RunnerSettings;
    readonly calls: readonly RunnerCall[];
    /** The ids of all modules that are mocked for this file, by any means. */
    readonly mocked: ReadonlySet<string>;
    readonly editor: Editor;
    readonly imports: Imports;
    /** The calls that are gone from the draft. */
    readonly replaced: Set<Node>;
    resolve(specifier: string): Target;
}

/** What the arguments of a converted call turn out to need. */
export interface Members {
    /** They fit the module's type, so naming the module by an import breaks no type check. */
    readonly fitsType: boolean;
    /** The user's code that runs to make them. */
    readonly code?: Node;
}
