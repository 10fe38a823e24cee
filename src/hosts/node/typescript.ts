import Module from 'node:module';

/** Node 22.13 and later. */
const { stripTypeScriptTypes } = Module as { stripTypeScriptTypes?(source: string, options: object): string };

/** What Node would make of a TypeScript file. `undefined` if it can't: it says why when it tries for itself. */
export function withoutTypes(source: string): string | undefined {
    const { emitWarning, features } = process;
    const isTransforming = (features as { typescript?: unknown }).typescript === 'transform';
    // Node warns that this function is experimental, which its own type stripping doesn't.
    process.emitWarning = (): void => undefined;
    try {
        return stripTypeScriptTypes?.(source, isTransforming ? { mode: 'transform', sourceMap: true } : {});
    } catch {
        return undefined;
    } finally {
        process.emitWarning = emitWarning;
    }
}

/** Node's name for a file's format once its types are gone. */
export function compiledFormat(format: string | undefined): string | undefined {
    return format?.replace(/-?typescript$/, '') || undefined;
}
