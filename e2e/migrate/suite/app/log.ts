export function log(text: string): void {
    throw new Error(`No log for ${text}`);
}

export default log;
