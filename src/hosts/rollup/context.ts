/** What is used here of Rollup's plugin context. */
export interface Context {
    readonly meta?: { readonly rolldownVersion?: string };
    getCombinedSourcemap(): unknown;
    addWatchFile(file: string): void;
    resolve(source: string, importer?: string, options?: object): Promise<{ id: string; external?: unknown } | null>;
    load(options: { id: string }): Promise<{ meta: Record<string, unknown> }>;
    getModuleInfo(id: string): { isEntry: boolean } | null;
}
