import { isBuiltin } from 'node:module';
import type { Import } from '../../transform/analysis/summary';

// Some hosts resolve a name at once, and others in a promise. Work that needs names resolved is written once, as a
// generator that yields each request, and is driven either way.

export interface Request {
    readonly specifier: string;
    /** The importing file. */
    readonly importer: string;
    readonly kind: Import['kind'];
}

/** Its answer is a file, the name of an external module, or `undefined` where there is none. */
export type Resolving<T> = Generator<Request, T, string | undefined>;

/** Every host has the same id for a builtin. */
export function* resolve(specifier: string, importer: string, kind: Import['kind']): Resolving<string | undefined> {
    if (specifier === '') return undefined;
    return isBuiltin(specifier) ? specifier.replace(/^(node:)?/, 'node:') : yield { specifier, importer, kind };
}

/** A resolver that throws has found nothing. */
export function runNow<T>(work: Resolving<T>, resolver: (request: Request) => string | undefined): T {
    for (let step = work.next(); ;) {
        if (step.done) return step.value;
        let id: string | undefined;
        try {
            id = resolver(step.value);
        } catch {
            id = undefined;
        }
        step = work.next(id);
    }
}

export async function runLater<T>(
    work: Resolving<T>,
    resolver: (request: Request) => Promise<string | undefined>,
): Promise<T> {
    for (let step = work.next(); ;) {
        if (step.done) return step.value;
        step = work.next(await resolver(step.value).catch(() => undefined));
    }
}
