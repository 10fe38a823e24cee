import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const MOST_FRAMES = 100;

function callingFiles(): string[] {
    const { prepareStackTrace, stackTraceLimit } = Error;
    try {
        Error.stackTraceLimit = MOST_FRAMES;
        Error.prepareStackTrace = (_, frames): string[] => frames.map(frame => frame.getFileName() ?? '');
        const files = new Error().stack as unknown as string[];
        return files.map(file => (file.startsWith('file:') ? fileURLToPath(file) : file));
    } finally {
        Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    }
}

/**
 * Where the config file may be, the likeliest first: Jest doesn't tell a config its own place. It is the outermost of
 * the user's files on the stack, since it may leave the wrapping to a shared one.
 */
export function configFolders(): string[] {
    const isUsers = (file: string): boolean =>
        isAbsolute(file) && !file.includes(`${sep}node_modules${sep}`) && dirname(file) !== __dirname;
    return [...new Set([...callingFiles().filter(isUsers).reverse().map(dirname), process.cwd()])];
}
