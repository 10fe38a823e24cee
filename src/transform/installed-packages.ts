import { readdirSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { hashOf } from './cache';

function entriesOf(folder: string): string[] {
    try {
        return readdirSync(folder).filter(name => !name.startsWith('.'));
    } catch {
        return [];
    }
}

/** Node carries a change of a builtin over to its named imports, unless the builtin exists only with `node:`. */
function isChangedInPlace(builtin: string): boolean {
    return !('bun' in process.versions || 'deno' in process.versions) && isBuiltin(builtin.replace(/^node:/, ''));
}

/** The packages that the files of one folder can import. Any other bare specifier is an alias of a project file. */
export class InstalledPackages {
    /** Differs wherever the list does, for the keys of caches. */
    readonly stamp: string;
    private readonly names: ReadonlySet<string>;

    private constructor(
        folder: string,
        private readonly above: InstalledPackages | undefined,
    ) {
        const modules = join(folder, 'node_modules');
        const names = entriesOf(modules).flatMap(name =>
            name.startsWith('@') ? entriesOf(join(modules, name)).map(inner => `${name}/${inner}`) : name,
        );
        this.names = new Set(names);
        this.stamp = names.length === 0 ? (above?.stamp ?? '') : hashOf(above?.stamp ?? '', names.join());
    }

    /** `known` keeps what was read, by folder. */
    static in(folder: string, known: Map<string, InstalledPackages>): InstalledPackages {
        const parent = dirname(folder);
        const found =
            known.get(folder) ?? new InstalledPackages(folder, parent === folder ? undefined : this.in(parent, known));
        known.set(folder, found);
        return found;
    }

    all(): string[] {
        return [...this.names, ...(this.above?.all() ?? [])];
    }

    isDependency(name: string): boolean {
        if (isBuiltin(name)) return !isChangedInPlace(name);
        // Yarn's Plug'n'Play has no `node_modules` to look in.
        return 'pnp' in process.versions || this.names.has(name) || this.above?.isDependency(name) === true;
    }
}
