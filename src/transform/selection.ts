import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { COMPONENT } from './analysis/components';
import { foldersUpFrom, type FoundConfig } from './config';
import { libraries } from './libraries';

/** Past this many characters a file is taken for generated, and left alone. */
export const MOST_CHARACTERS = 2_000_000;
export const TOO_LARGE = `too large to transform, over ${MOST_CHARACTERS / 1e6} MB`;

const SCRIPT = /\.[cm]?[jt]sx?$/;
const PACKAGE = /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//;

type Test = (name: string) => boolean;

/**
 * A name that is given outright matches even if it looks like a glob, and a folder stands for all that is in it.
 * A backslash before a name is Windows's separator.
 */
function matcherOf(globs: readonly string[] = []): Test {
    const plain = globs.map(glob =>
        glob
            .replace(/\\(?=[\w.])/g, '/')
            .replace(/^\.\/|\/$/g, '')
            .replace(/^\.?$/, '**'),
    );
    const [unwanted, wanted] = [true, false].map(isNegated =>
        plain.filter(glob => glob.startsWith('!') === isNegated).map(glob => glob.replace(/^!(\.\/)?/, '')),
    ) as [string[], string[]];
    const anyOf = (list: string[]): Test => {
        const patterns = list.filter(glob => /[*?{[(]/.test(glob));
        const byGlob = patterns.length > 0 ? libraries.picomatch()(patterns, { dot: true }) : undefined;
        return name => list.some(glob => name === glob || name.startsWith(`${glob}/`)) || byGlob?.(name) === true;
    };
    const [isWanted, isUnwanted] = [anyOf(wanted), anyOf(unwanted)];
    return name => (isWanted(name) || (wanted.length === 0 && unwanted.length > 0)) && !isUnwanted(name);
}

/** On Windows, Vite's ids have forward slashes, and hosts differ in the case of the drive's letter. */
function spelt(path: string): string {
    return sep === '/' ? path : path.replaceAll(sep, '/').replace(/^[a-z]:/, drive => drive.toUpperCase());
}

/** The rest of a file's path, if it lies in this folder. */
function pathInside(folder: string, file: string): string | undefined {
    const [start, path] = [spelt(folder).replace(/\/?$/, '/'), spelt(file)];
    return path.startsWith(start) ? path.slice(start.length) : undefined;
}

function isInside(folder: string, file: string): boolean {
    return pathInside(folder, file) !== undefined;
}

/** Which files the config chooses. */
export class Selection {
    private readonly roots: string[];
    private readonly tests: Record<'include' | 'exclude' | 'packages' | 'intercept', Test>;
    /** A workspace's packages are links to folders outside `node_modules`. */
    private readonly linked: string[];

    /** `hasComponents` is for a host that shows the transform a component once it is compiled. */
    constructor(
        readonly config: FoundConfig,
        private readonly hasComponents = false,
    ) {
        const { root, include, exclude, packages, intercept } = config;
        this.roots = [root, ...(existsSync(root) ? [realpathSync(root)] : [])];
        this.tests = {
            include: include === undefined ? (): boolean => true : matcherOf(include),
            exclude: matcherOf(exclude),
            packages: matcherOf(packages),
            intercept: matcherOf(intercept),
        };
        this.linked = (packages ?? []).flatMap(name => linkedFolder(root, name) ?? []);
    }

    /** From the project's root, with forward slashes. */
    nameOf(file: string): string {
        const root = this.roots.find(folder => isInside(folder, file));
        return root === undefined ? spelt(relative(this.config.root, file)) : (pathInside(root, file) as string);
    }

    private isScript(file: string): boolean {
        return SCRIPT.test(file) || (this.hasComponents && COMPONENT.test(file));
    }

    has(file: string): boolean {
        // `__dirname` holds this package's own bundles, which a link may have put outside `node_modules`.
        if (!isAbsolute(file) || !this.isScript(file) || isInside(__dirname, file)) return false;
        const name = this.nameOf(file);
        if (this.tests.exclude(name)) return false;
        const dependency = PACKAGE.exec(name)?.[1];
        if (dependency !== undefined) return this.tests.packages(dependency);
        return (
            this.tests.include(name) || this.tests.intercept(name) || this.linked.some(folder => isInside(folder, file))
        );
    }

    hasPackage(name: string): boolean {
        return this.tests.packages(name);
    }

    isDependency(file: string): boolean {
        return PACKAGE.test(this.nameOf(file));
    }

    intercepts(file: string): boolean {
        return this.tests.intercept(this.nameOf(file));
    }

    /** What an error says of a module that the transform has not seen. */
    describe(): string {
        const { origin, include, exclude, packages = [] } = this.config;
        return [
            `Following ${origin}, it leaves out:`,
            ...(exclude ? [`files that match "exclude": ${JSON.stringify(exclude)}`] : []),
            ...(include ? [`files that don't match "include": ${JSON.stringify(include)}`] : []),
            `dependencies that are not in "packages": ${JSON.stringify(packages)}`,
            `files that are not JavaScript or TypeScript${this.hasComponents ? ', or components of Vue or Svelte' : ''}`,
            `files that are ${TOO_LARGE}`,
        ].join('\n  - ');
    }
}

function linkedFolder(root: string, name: string): string | undefined {
    for (const folder of foldersUpFrom(root)) {
        const link = join(folder, 'node_modules', name);
        if (existsSync(link)) return realpathSync(link);
    }
    return undefined;
}
