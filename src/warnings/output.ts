import { builtin, realProcess } from '../environment/host';

// Taken at load, so that a test which replaces or watches them later sees nothing of ours.
const writeSync = builtin('fs')?.writeSync;
const consoleWarn = console.warn.bind(console);

const STDERR = 2;
const PRINTED = Symbol.for('mockswap.warnings.printed');

/** Prints `text`, unless something was printed under this `id` before. */
export function printOnce(id: string, text: string): void {
    // Jest gives each test file a new realm. A string on the process outlasts them, and keeps none of them alive.
    const holder = (realProcess() ?? globalThis) as { [PRINTED]?: string };
    const printed = holder[PRINTED] ?? '\0';
    if (printed.includes(`\0${id}\0`)) return;
    Object.defineProperty(holder, PRINTED, { value: `${printed}${id}\0`, configurable: true });
    if (writeSync === undefined) return consoleWarn(text);
    try {
        writeSync(STDERR, `${text}\n\n`);
    } catch {
        // A pipe that is full, or closed.
        consoleWarn(text);
    }
}
