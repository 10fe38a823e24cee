import type { Resolving } from '../graph/resolving';
import type { Sources } from '../graph/sources';

// Where esbuild has made a module an async function, each import statement awaits it. In a cycle the first await ends
// at once, and a second one never would. So the transform must not import such a module a second time.

/** The project's files that this one leads to by `import`, and itself. */
function* filesBehind(start: string, sources: Sources): Resolving<Set<string>> {
    const files = new Set([start]);
    // A Set's iterator also visits the files that are added on the way.
    for (const file of files) {
        for (const { kind, specifier } of sources.summaryOf(file).imports) {
            const id = kind === 'import' ? yield* sources.resolve(specifier, file, kind) : undefined;
            if (sources.isOwnScript(id)) files.add(id);
        }
    }
    return files;
}

/** The specifiers that a file re-exports from, and that lead both back to it and to a top-level `await`. */
export function* awaitingCyclesOf(file: string, sources: Sources): Resolving<string[]> {
    const { passedOn, stars } = sources.summaryOf(file).exports;
    const found: string[] = [];
    for (const specifier of new Set([...stars, ...passedOn.map(([, from]) => from)])) {
        const id = yield* sources.resolve(specifier, file, 'import');
        const behind = sources.isOwnScript(id) ? [...(yield* filesBehind(id, sources))] : [];
        if (behind.includes(file) && behind.some(one => sources.summaryOf(one).awaits)) found.push(specifier);
    }
    return found;
}
