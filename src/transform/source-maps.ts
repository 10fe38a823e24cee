import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Node } from '@babel/types';
import type { TraceMap } from '@jridgewell/trace-mapping';
import { libraries } from './libraries';

export interface SourceMap {
    version: number;
    sourceRoot?: string;
    sources: string[];
    sourcesContent?: string[];
    names: string[];
    mappings: string;
}

/** The user's own file, and the compiler's map back to it. */
export interface Original {
    readonly file: string;
    readonly source: string;
    readonly map: SourceMap;
}

const traces = new WeakMap<SourceMap, TraceMap>();

const COMMENT = /^[ \t]*\/\/[#@] sourceMappingURL=(\S+)[ \t]*$/gm;

/** A host's map, in any of the forms that hosts pass them in. */
export function asSourceMap(map: unknown): SourceMap | undefined {
    const parsed = (typeof map === 'string' && map !== '' ? JSON.parse(map) : map) as SourceMap | null | undefined;
    return parsed?.mappings ? parsed : undefined;
}

/** The map that the code's last `sourceMappingURL` comment gives, inline or in a file beside it. */
export function mapNamedIn(code: string, file: string): SourceMap | undefined {
    const url = [...code.matchAll(COMMENT)].at(-1)?.[1];
    if (url === undefined) return undefined;
    try {
        if (url.startsWith('data:'))
            return asSourceMap(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString());
        const mapFile = resolve(dirname(file), decodeURIComponent(url));
        const map = asSourceMap(new TextDecoder().decode(readFileSync(mapFile)));
        if (map === undefined || dirname(mapFile) === dirname(file)) return map;
        // Its sources are named from its own folder.
        const sources = map.sources.map(name => resolve(dirname(mapFile), map.sourceRoot ?? '', name));
        return { ...map, sourceRoot: '', sources };
    } catch {
        // Hosts pass over a map that is missing or broken, too.
        return undefined;
    }
}

/** What `compiled` was made from: text in the map, the file that the map names, or else `file` as it is on disk. */
export function originalOf(file: string, compiled: string, map: SourceMap | undefined): Original | undefined {
    if (map?.sources.length !== 1) return undefined;
    const named = resolve(dirname(file), map.sourceRoot ?? '', map.sources[0] ?? file);
    const isTypeScript = /\.[cm]?tsx?$/.test(file);
    const places = isTypeScript ? [file] : [named, ...(basename(named) === basename(file) ? [file] : [])];
    const onDisk = places.find(place => statSync(place, { throwIfNoEntry: false })?.isFile());
    const source = map.sourcesContent?.[0] ?? (onDisk && readFileSync(onDisk, 'utf8'));
    if (source === undefined || source === compiled) return undefined;
    // Compilers drop a byte-order mark before they count columns.
    return { file: isTypeScript ? file : named, source: source.replace(/^\uFEFF/, ''), map };
}

/** The line on which a node of compiled code was written. */
export function originalLine(map: SourceMap | undefined, node: Node): number {
    const start = node.loc?.start as { line: number; column: number };
    if (map === undefined) return start.line;
    const { TraceMap, originalPositionFor, LEAST_UPPER_BOUND } = libraries.traceMapping();
    const trace = traces.get(map) ?? new TraceMap(map as never);
    traces.set(map, trace);
    // A compiler's own words at the start of a statement may have no place.
    const next = originalPositionFor(trace, { ...start, bias: LEAST_UPPER_BOUND });
    return next.line ?? originalPositionFor(trace, start).line ?? start.line;
}

/** The map from our output to what the compiler read. */
export function composeMaps(ours: SourceMap, compilers: SourceMap): SourceMap {
    const remapping = libraries.remapping();
    return { ...remapping([ours, compilers] as Parameters<typeof remapping>[0], () => null) } as SourceMap;
}

/** The last such comment in a file is the one that counts. */
export function withInlineMap(code: string, map: SourceMap | undefined): string {
    if (map === undefined) return code;
    const data = Buffer.from(JSON.stringify(map)).toString('base64');
    return `${code}//# source${'MappingURL'}=data:application/json;base64,${data}\n`;
}
