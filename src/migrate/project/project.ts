import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { foldersUpFrom } from '../../transform/config';
import { isScript, isTypeScript, parseFile } from '../source/parse';
import { isInside, textOrNothing } from './disk';
import { ExportReader, type Exports, UNREAD } from './exports';
import { isNamedAsSetUp, isNamedAsTest, listFiles, type Listing } from './files';
import { cached, Resolver, type Target } from './resolver';
import { Settings } from './settings';

/** One module's mention of another. */
interface Dependency {
    readonly specifier: string;
    readonly how: 'default' | 'require' | 'other';
    /** The words of an import's list of names. */
    readonly names?: readonly string[] | undefined;
}

/** A match in a comment or a string only makes the conversion more careful, so no parser is needed. */
const DEPENDENCY =
    /\b(?:import|export)\s+(?!type\s+[\w{*])([\w$\s,*{}]*?)\s*from\s*['"]([^'"\n]+)|\b(import|require)\s*\(?\s*['"]([^'"\n]+)/g;

const COMMENT_LINE = /^[ \t]*(\/\/|\*(?!\/| as )).*/gm;

function dependenciesIn(text: string): Dependency[] {
    return [...text.replace(COMMENT_LINE, '').matchAll(DEPENDENCY)].map(
        ([, names, from, keyword, argument]): Dependency => {
            if (from === undefined)
                return { specifier: argument as string, how: keyword === 'require' ? 'require' : 'other' };
            return {
                specifier: from,
                how: /^[\w$]|\bdefault\b/.test(names as string) ? 'default' : 'other',
                names: names?.split(/[^\w$]+/),
            };
        },
    );
}

/** What can be known of a project by reading it. Each answer is worked out once. */
export class Project {
    readonly root: string;
    readonly listing: Listing;
    readonly resolver: Resolver;
    readonly settings: Settings;
    readonly setUpFiles = new Set<string>();
    /** The files in `__mocks__` folders, by the name of the package that they would stand for. */
    private readonly manualMocks = new Map<string, string[]>();
    private readonly exports = new Map<string, Exports>();
    private readonly dependencies = new Map<string, Dependency[]>();
    private uses: Set<string> | undefined = undefined;

    /** The project is the nearest package around `folder`, which must be a real path. */
    constructor(folder: string) {
        this.root = foldersUpFrom(folder).find(above => existsSync(join(above, 'package.json'))) ?? folder;
        this.listing = listFiles(this.root);
        this.resolver = new Resolver(this.root);
        this.settings = new Settings(this.listing.files);
        for (const paths of this.settings.setUpPaths(this.root)) {
            const file = paths.map(path => this.resolver.fileAt(path)).find(found => found !== undefined);
            if (file !== undefined && isInside(this.root, file)) this.setUpFiles.add(file);
        }
        for (const file of this.listing.files) {
            const name = this.nameOf(file);
            const mocked = /(?:^|\/)__mocks__\/(.+?)(\/index)?\.\w+$/.exec(name)?.[1];
            if (mocked !== undefined) cached(this.manualMocks, mocked, () => []).push(file);
            if (isScript(name) && isNamedAsSetUp(name) && !isNamedAsTest(name) && !this.isUsed(file))
                this.setUpFiles.add(file);
        }
    }

    /** From the root, with forward slashes. */
    nameOf(path: string): string {
        return relative(this.root, path).replaceAll(sep, '/');
    }

    exportsOf({ kind, id }: Target): Exports {
        if (kind !== 'file' || !isScript(id)) return UNREAD;
        return cached(this.exports, id, () => {
            // What a cycle of re-exports finds here.
            this.exports.set(id, UNREAD);
            try {
                const { program } = parseFile(textOrNothing(id), id);
                return new ExportReader(program, isTypeScript(id), name =>
                    this.exportsOf(this.resolver.resolve(name, id)),
                ).read();
            } catch {
                return UNREAD;
            }
        });
    }

    /** The `__mocks__` file that the runner takes for a module. */
    manualMockOf(target: Target, specifier: string, importer: string, runner: 'jest' | 'vitest'): string | undefined {
        if (target.kind === 'file') {
            const name = isScript(target.id) ? basename(target.id).replace(/\.\w+$/, '') : basename(target.id);
            const beside = this.resolver.fileAt(join(dirname(target.id), '__mocks__', name));
            if (beside !== undefined || runner === 'vitest') return beside;
        }
        const candidates =
            this.manualMocks.get(specifier.replace(/^node:/, '')) ?? this.manualMocks.get(specifier) ?? [];
        const homeOf = (file: string): string => file.slice(0, file.lastIndexOf(`${sep}__mocks__${sep}`));
        const above = candidates.filter(file => isInside(homeOf(file), importer)).sort((a, b) => b.length - a.length);
        // Jest takes one from any `__mocks__` folder, and Vitest only from that in its root.
        if (runner === 'jest') return above[0] ?? candidates[0];
        return above.find(file => homeOf(file) === this.root || existsSync(join(homeOf(file), 'package.json')));
    }

    /** Whether any of the project's files takes the module in this way. */
    isUsed(id: string, how?: Dependency['how']): boolean {
        return this.allUses().has(`${how ?? 'any'} ${id}`);
    }

    /** Whether any of them imports this name from the module, even if it has no such export. */
    isImportedName(id: string, name: string): boolean {
        return this.allUses().has(`{${name}} ${id}`);
    }

    private allUses(): Set<string> {
        this.uses ??= new Set(
            this.listing.files
                .filter(file => isScript(file) || /\.(vue|svelte)$/.test(file))
                .flatMap(file =>
                    this.dependenciesOf(file).flatMap(({ specifier, how, names = [] }) => {
                        const { id } = this.resolver.resolve(specifier, file);
                        return [`any ${id}`, `${how} ${id}`, ...names.map(name => `{${name}} ${id}`)];
                    }),
                ),
        );
        return this.uses;
    }

    /** Whether loading `from` may load one of `ids`, as far as the project's own files show. It doesn't enter `mocked`. */
    leadsTo(from: Target, ids: ReadonlySet<string>, mocked: ReadonlySet<string> = ids): boolean {
        for (const { id } of this.reachedFrom([from], mocked)) if (ids.has(id)) return true;
        return false;
    }

    /** A file that loading `from` may load, and that takes the module by `require`. */
    requirerOf(id: string, from: readonly Target[], mocked: ReadonlySet<string>): string | undefined {
        for (const { kind, id: file } of this.reachedFrom(from, mocked)) {
            if (kind !== 'file' || mocked.has(file)) continue;
            const requires = this.dependenciesOf(file).filter(({ how }) => how === 'require');
            if (requires.some(({ specifier }) => this.resolver.resolve(specifier, file).id === id)) return file;
        }
        return undefined;
    }

    private *reachedFrom(from: readonly Target[], mocked: ReadonlySet<string>): Generator<Target> {
        const seen = new Map(from.map(target => [target.id, target]));
        for (const target of seen.values()) {
            const { kind, id } = target;
            yield target;
            if (kind !== 'file' || mocked.has(id)) continue;
            for (const { specifier } of this.dependenciesOf(id)) {
                const next = this.resolver.resolve(specifier, id);
                seen.set(next.id, next);
            }
        }
    }

    private dependenciesOf(file: string): Dependency[] {
        return cached(this.dependencies, file, () => dependenciesIn(textOrNothing(file)));
    }
}
