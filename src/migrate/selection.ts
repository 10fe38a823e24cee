import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isInside, realPathOf } from './project/disk';
import { listFiles, type Listing } from './project/files';
import type { Project } from './project/project';
import { isScript } from './source/parse';

export interface Selection {
    /** Each file, and whether the user named that very file. */
    readonly files: Map<string, boolean>;
    readonly failures: { name: string; failure: string }[];
}

/** The files that the paths on the command line stand for. With none, it is the whole project. */
export function selectFiles(project: Project, paths: readonly string[], cwd: string): Selection {
    const { files, failures }: Selection = { files: new Map(), failures: [] };
    const addAll = (listing: Listing): void => {
        for (const file of listing.files) if (isScript(file) && !files.has(file)) files.set(file, false);
        for (const { path, error } of listing.unreadable) {
            failures.push({ name: project.nameOf(path), failure: `It can't be read: ${error.message}` });
        }
    };
    if (paths.length === 0) addAll(project.listing);
    for (const name of paths) {
        const path = realPathOf(resolve(cwd, name));
        const fail = (failure: string): void => void failures.push({ name, failure });
        if (path === undefined) fail('There is no such file or folder.');
        else if (!isInside(project.root, path))
            fail(`It lies outside the project, ${project.root}. Run the command in its own project.`);
        else if (statSync(path).isDirectory()) addAll(listFiles(path));
        else if (statSync(path).isFile() && isScript(path)) files.set(path, true);
        else fail('It is not a JavaScript or TypeScript file.');
    }
    return { files, failures };
}
