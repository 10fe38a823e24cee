import { readdirSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { foldersUpFrom } from '../../transform/config';
import { isInside, realPathOf, textOrNothing } from './disk';
import { isNamedAsTest } from './files';

/** What a specifier leads to. Two specifiers of one module have the same `id`. */
export interface Target {
    /** `file`: one of the project's, and `id` is its path. `unknown`: a bare name that nothing here explains. */
    readonly kind: 'file' | 'builtin' | 'package' | 'unknown' | 'missing';
    readonly id: string;
}

const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs', 'json'];
const SOURCE_FOLDERS = ['src', '', 'app', 'lib'];

export function isRelative(specifier: string): boolean {
    return /^\.\.?(\/|$)/.test(specifier);
}

export function cached<T>(cache: Map<string, T>, key: string, create: () => T): T {
    if (!cache.has(key)) cache.set(key, create());
    return cache.get(key) as T;
}

/** The first path in a value of `exports`, types aside. */
function firstPathIn(exported: unknown): string | undefined {
    if (typeof exported === 'string') return exported;
    if (typeof exported !== 'object' || exported === null) return undefined;
    const paths = Object.entries(exported).map(([name, value]) => (name === 'types' ? undefined : firstPathIn(value)));
    return paths.find(path => path !== undefined);
}

/** Finds modules without the runner, whose config is code: by path, by tsconfig, and by the usual aliases. */
export class Resolver {
    private readonly targets = new Map<string, Target>();
    private readonly folders = new Map<string, Map<string, string[]>>();
    private readonly matchers = new Map<string, (specifier: string) => string[]>();
    private readonly tsconfigs = new Map<string, unknown>();

    constructor(private readonly root: string) {}

    resolve(specifier: string, importer: string): Target {
        const folder = dirname(importer);
        return cached(this.targets, `${folder}\0${specifier}`, () => this.find(specifier, folder));
    }

    /** The file that a path stands for, where it may lack its extension or `/index`. */
    fileAt(path: string): string | undefined {
        const found = this.withExtension(path) ?? this.withExtension(join(path, 'index'));
        return found && realPathOf(found);
    }

    /** Whether there is a file of this name with any extension, which the runner may know how to find. */
    hasFileLike(path: string): boolean {
        const alike = this.filesIn(dirname(path)).get(basename(path)) ?? [];
        return alike.some(name => !isNamedAsTest(name)) || this.filesIn(path).has('index');
    }

    private find(specifier: string, folder: string): Target {
        if (isBuiltin(specifier)) return { kind: 'builtin', id: specifier.replace(/^node:/, '') };
        const name = specifier.replace(/\?.*/, '');
        if (isRelative(name) || name.startsWith('/')) {
            const path = resolve(folder, name);
            const file = /(^|\/)\.{0,2}$/.test(name) ? this.fileAt(join(path, 'index')) : this.fileAt(path);
            return this.targetAt(file ?? this.entryOf(path, '')) ?? { kind: 'missing', id: path };
        }
        return (
            this.firstOf(this.pathsFor(folder)(name)) ??
            this.installed(name, folder) ??
            this.firstOf(this.usualAliases(name, folder)) ?? { kind: 'unknown', id: specifier }
        );
    }

    private targetAt(file: string | undefined): Target | undefined {
        if (file === undefined) return undefined;
        const isOurs = isInside(this.root, file) && !file.slice(this.root.length).split(sep).includes('node_modules');
        return { kind: isOurs ? 'file' : 'package', id: file };
    }

    private firstOf(paths: readonly string[]): Target | undefined {
        for (const path of paths) {
            const target = this.targetAt(this.fileAt(path));
            if (target !== undefined) return target;
        }
        return undefined;
    }

    private pathsFor(folder: string): (specifier: string) => string[] {
        return cached(this.matchers, folder, () => {
            try {
                const config =
                    getTsconfig(folder, 'tsconfig.json', this.tsconfigs) ??
                    getTsconfig(folder, 'jsconfig.json', this.tsconfigs);
                return (config && createPathsMatcher(config)) ?? ((): string[] => []);
            } catch {
                // Such as one that extends a package which is not installed. The usual aliases are still tried.
                return () => [];
            }
        });
    }

    /** A workspace's package is a link to the project's own files. */
    private installed(specifier: string, folder: string): Target | undefined {
        const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] as string;
        for (const above of foldersUpFrom(folder)) {
            const home = realPathOf(join(above, 'node_modules', name));
            if (home === undefined) continue;
            const isOurs = this.targetAt(home)?.kind === 'file';
            const entry = isOurs ? this.entryOf(home, specifier.slice(name.length)) : undefined;
            const kind = home.split(sep).includes('node_modules') ? 'package' : 'unknown';
            return this.targetAt(entry) ?? { kind, id: specifier };
        }
        return undefined;
    }

    private entryOf(home: string, subpath: string): string | undefined {
        try {
            const { exports, main } = JSON.parse(textOrNothing(join(home, 'package.json'))) as {
                exports?: Record<string, unknown>;
                main?: string;
            };
            const own = exports?.[`.${subpath}`] ?? (subpath === '' ? exports : undefined);
            return this.fileAt(join(home, firstPathIn(own) ?? (subpath || main || 'index')));
        } catch {
            return undefined;
        }
    }

    /** `@/a`, `~/a`, `@app/a` and `a` nearly always stand for `a` in a source folder above the importer. */
    private usualAliases(specifier: string, folder: string): string[] {
        const withoutSign = specifier.replace(/^[@~#$]\/?/, '');
        const names = /^[@~#$][^/]+\//.test(specifier)
            ? [withoutSign, specifier.replace(/^[^/]+\//, '')]
            : [withoutSign];
        const packages = foldersUpFrom(folder).filter(
            above => above === this.root || (isInside(this.root, above) && this.filesIn(above).has('package.json')),
        );
        return names.flatMap(name => packages.flatMap(home => SOURCE_FOLDERS.map(source => join(home, source, name))));
    }

    private withExtension(path: string): string | undefined {
        const [name, files] = [basename(path), this.filesIn(dirname(path))];
        const compiledFrom = ['ts', 'tsx'].map(extension => name.replace(/(?<=\.[cm]?)jsx?$/, extension));
        const exact = [name, ...EXTENSIONS.map(extension => `${name}.${extension}`), ...compiledFrom];
        // Runners can be told of more extensions, such as `.vue` and `.ios.js`.
        const other = files
            .get(name)
            ?.find(file => /^\.(vue|svelte|(ios|android|native|web)\.\w+)$/.test(file.slice(name.length)));
        const found = exact.find(file => files.get(file)?.includes(file)) ?? other;
        return found && join(dirname(path), found);
    }

    /** A folder's files, under each of the names that they start with: `a`, `a.ios` and `a.ios.js`. */
    private filesIn(folder: string): Map<string, string[]> {
        return cached(this.folders, folder, () => {
            const files = new Map<string, string[]>();
            try {
                for (const entry of readdirSync(folder, { withFileTypes: true })) {
                    const { name } = entry;
                    const path = join(folder, name);
                    if (!(entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry)?.isFile())
                        continue;
                    for (const { index } of name.matchAll(/\.|$/g))
                        cached(files, name.slice(0, index), () => []).push(name);
                }
            } catch {
                // No such folder.
            }
            return files;
        });
    }
}
