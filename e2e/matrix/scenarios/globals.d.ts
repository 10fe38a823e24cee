/** The runner's own. Where it is no global, the harness adds the import. */
declare function it(name: string, body: () => Promise<void>): void;

/** It has types, and is not installed. */
declare module 'editor-api' {
    export const window: { messages: { show(text: string): string | undefined } };
}
