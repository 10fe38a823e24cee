import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom } from '../../transform/config';
import { textOrNothing } from './disk';

/** The patterns of one ignore file, and the folder that they start from. */
interface Rules {
    readonly folder: string;
    readonly patterns: Ignore;
}

export interface Listing {
    readonly files: string[];
    readonly unreadable: { path: string; error: Error }[];
}

function rulesIn(folder: string, file = join(folder, '.gitignore')): Rules {
    return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(textOrNothing(file)) };
}

/** Those that git applies to a folder from outside it, the weakest first. */
function rulesAbove(folder: string): Rules[] {
    const folders = foldersUpFrom(folder);
    const top = folders.find(next => existsSync(join(next, '.git')));
    if (top === undefined) return [];
    return [
        rulesIn(top, join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'ignore')),
        rulesIn(top, join(top, '.git', 'info', 'exclude')),
        ...folders
            .slice(1, folders.indexOf(top) + 1)
            .reverse()
            .map(next => rulesIn(next)),
    ];
}

function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
    return rules.reduce((verdict, { folder, patterns }) => {
        const { ignored, unignored } = patterns.test(
            relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''),
        );
        return ignored || (verdict && !unignored);
    }, false);
}

/** The files below a folder that git doesn't ignore. It follows no link, and skips `node_modules`. */
export function listFiles(start: string): Listing {
    const listing: Listing = { files: [], unreadable: [] };
    const visit = (folder: string, inherited: readonly Rules[]): void => {
        let entries: Dirent[];
        try {
            entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
        } catch (error) {
            listing.unreadable.push({ path: folder, error: error as Error });
            return;
        }
        const hasRules = entries.some(entry => entry.name === '.gitignore' && entry.isFile());
        const rules = hasRules ? [...inherited, rulesIn(folder)] : inherited;
        for (const entry of entries) {
            const path = join(folder, entry.name);
            if (entry.name === 'node_modules' || entry.name === '.git') continue;
            if (isIgnored(path, entry.isDirectory(), rules)) continue;
            if (entry.isDirectory()) visit(path, rules);
            else if (entry.isFile()) listing.files.push(path);
        }
    };
    visit(start, rulesAbove(start));
    return listing;
}

/** The name that runners take for a test's. */
export function isNamedAsTest(name: string): boolean {
    return /(^|[/._-])(test|spec)s?\.[cm]?[jt]sx?$/.test(name);
}

/** A test, or one of the helpers that lie among tests. */
export function isAmongTests(name: string): boolean {
    return isNamedAsTest(name) || /(^|[/._-])(tests?|specs?|testing|mocks?|e2e)([/._-]|[A-Z])/.test(name);
}

export function isNamedAsSetUp(name: string): boolean {
    return /(^|\/)((jest|vitest|tests?)[._-]?setup|setup[._-]?(jest|vitest|tests?))[^/]*$/i.test(name);
}
