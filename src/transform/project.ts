import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { SetUp } from '../contract/live-module';
import { checkWarningSettings } from '../contract/warning-settings';
import { cached } from './cache';
import type { FoundConfig } from './config';
import { InstalledPackages } from './installed-packages';
import type { HostFacts } from './options';
import { isRegistered } from './rewrite/registration';
import { MOST_CHARACTERS, Selection, TOO_LARGE } from './selection';
import { composeMaps, mapNamedIn, originalOf, type SourceMap } from './source-maps';
import { leaveAlone, transform, type Transformed } from './transform';

/** One file, as the user's compiler left it. */
export interface Input extends HostFacts {
    readonly file: string;
    readonly source: string;
    /** The compiler's map, where the host has it apart from the code. */
    readonly compilersMap?: (() => SourceMap | undefined) | undefined;
    /** The host chains the maps of its plugins itself. */
    readonly chainsMaps?: boolean;
}

function textOf(file: string): string | undefined {
    try {
        return readFileSync(file, 'utf8');
    } catch {
        // A plugin made it up.
        return undefined;
    }
}

/** What every host's adapter calls: the choice of files, the cache and the transform. */
export class Project {
    readonly selection: Selection;
    readonly setUp: SetUp;
    private readonly installed = new Map<string, InstalledPackages>();

    constructor(config: FoundConfig, isDirect = false, hasComponents = false) {
        this.selection = new Selection(config, hasComponents);
        const { root, inOptions, include, exclude, packages, intercept } = config;
        this.setUp = {
            leavesOut: this.selection.describe(),
            chosen: { root, inOptions, include, exclude, packages, intercept },
            ...(isDirect && { isDirect }),
            ...checkWarningSettings(config, config.origin),
        };
    }

    packagesFor(file: string): InstalledPackages {
        return InstalledPackages.in(dirname(file), this.installed);
    }

    /** `undefined` for a file that is left alone. With no map in the result, the compiler's still holds. */
    transform({ file, source, compilersMap, chainsMaps, ...facts }: Input): Transformed | undefined {
        const { selection, setUp } = this;
        if (!selection.has(file) || isRegistered(source)) return undefined;
        const name = selection.nameOf(file);
        if (source.length > MOST_CHARACTERS) return leaveAlone(source, { ...facts, name, setUp }, TOO_LARGE);
        let found: [SourceMap | undefined] | undefined;
        const findMap = (): SourceMap | undefined => (found ??= [compilersMap?.() ?? mapNamedIn(source, file)])[0];
        const intercept = selection.intercepts(file) ? { original: originalOf(file, source, findMap()) } : undefined;
        const packages = selection.isDependency(file) ? undefined : this.packagesFor(file);
        const isDependency = packages && ((specifier: string): boolean => packages.isDependency(specifier));
        const written = (): string | undefined => textOf(file);
        const options = { ...facts, name, setUp, intercept, isDependency, compilersMap: findMap, written };
        // What changes with the file's content is left out, or each edit would add an entry.
        const ofContent = { mocks: undefined, links: undefined, reloadables: undefined, importedOnce: undefined };
        const place = JSON.stringify([file, { ...facts, ...ofContent }]);
        // The output has lines of the original, which can move while the compiled code stays the same.
        const key = JSON.stringify([options, packages?.stamp, compilersMap && written()]) + source;
        const result = cached(selection.config.root, place, key, () => transform(source, options));
        if (result?.map === undefined) return result;
        const earlier = chainsMaps ? undefined : findMap();
        const ours = { ...result.map, sources: [facts.next === 'engine' ? basename(file) : file] };
        return { ...result, map: earlier === undefined ? ours : composeMaps(ours, earlier) };
    }
}
