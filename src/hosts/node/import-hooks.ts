import type { Request, Resolving } from '../graph/resolving';
import { idOfUrl, resolveAsRequire, type Wanted } from './graphs';
import type { NodeLoader } from './loader';
import { urlOf } from './urls';

// What the resolve hook does, on Node's hooks thread and on the calling one alike.

export interface Resolved {
    url: string;
    format?: string | null | undefined;
    importAttributes?: object | undefined;
    shortCircuit?: boolean | undefined;
}

/** The context in which Node's own resolver answers a request of ours. */
export function contextOf({ importer }: Request): {
    parentURL: string;
    conditions: string[];
    importAttributes: Record<string, string>;
} {
    return {
        parentURL: urlOf(importer),
        conditions: ['node', 'import', 'module-sync', 'node-addons'],
        importAttributes: {},
    };
}

/** `require` has a resolver of its own. Where that finds nothing, a compiler's hook for `import` may. */
export function requiredId(request: Request): string | undefined {
    try {
        return request.kind === 'require' ? resolveAsRequire(request) : undefined;
    } catch {
        return undefined;
    }
}

export function idOf({ url }: Resolved): string {
    return idOfUrl(url);
}

/** Finishes an import of a test file that has mocks. `found` is what Node's resolver gave or threw. */
export function* linked(loader: NodeLoader, wanted: Wanted, found: Resolved | { error: unknown }): Resolving<Resolved> {
    const real = 'url' in found ? found : undefined;
    const url = yield* loader.graphs.link(wanted, real?.url);
    if (url !== undefined && !url.startsWith('file:'))
        return { url, format: 'module', importAttributes: {}, shortCircuit: true };
    if (real === undefined) throw (found as { error: unknown }).error;
    const attributes = wanted.isReal && real.url.endsWith('.json') && { importAttributes: { type: 'json' } };
    return { ...real, ...attributes, url: url ?? real.url };
}
