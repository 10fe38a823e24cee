import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { foldersUpFrom } from '../../transform/config';
import type { Sources } from '../graph/sources';

export interface Manifest {
    type?: string;
    module?: string;
    exports?: unknown;
    dependencies?: object;
    peerDependencies?: object;
    optionalDependencies?: object;
}

/** The installed package that a file in the folder `from` gets by this name. */
export function findPackage(name: string, from: string, sources: Sources): [folder: string, Manifest] | undefined {
    const file = foldersUpFrom(from)
        .map(folder => join(folder, 'node_modules', name, 'package.json'))
        .find(path => existsSync(path));
    if (file === undefined) return undefined;
    try {
        return [realpathSync(join(file, '..')), Object(JSON.parse(sources.textOf(file))) as Manifest];
    } catch {
        // The host reports it, if anything imports that package.
        return undefined;
    }
}

export function hasEsModules({ type, module, exports }: Manifest): boolean {
    return type === 'module' || module !== undefined || /"(import|module)":|\.mjs"/.test(JSON.stringify(exports ?? ''));
}

export function dependenciesOf({ dependencies, peerDependencies, optionalDependencies }: Manifest): string[] {
    return Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
}
