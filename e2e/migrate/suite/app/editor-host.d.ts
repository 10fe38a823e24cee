declare module 'editor-host' {
    export const window: { show(text: string): string };
}
