import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { libraries } from './libraries';

export interface SourceMap {
    version: number;
    sources: string[];
    sourcesContent?: string[];
    names: string[];
    mappings: string;
}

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
        return asSourceMap(readFileSync(mapFile, 'utf8'));
    } catch {
        // Hosts pass over a map that is missing or broken, too.
        return undefined;
    }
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
