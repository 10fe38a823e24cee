declare module 'bytes' {
    export function format(count: number): string;
    const bytes: typeof format & { format: typeof format };
    export default bytes;
}
