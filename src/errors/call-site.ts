import type { AnyFunction } from '../reflection/functions';

/** Gives `holder` the stack that starts at whoever called `boundary`, in an engine that can. */
export function captureStack(holder: object, boundary: AnyFunction): void {
    (Error as { captureStackTrace?(holder: object, boundary: unknown): void }).captureStackTrace?.(holder, boundary);
}

/** `file:line:column` of whoever called `boundary`, which is running now. */
export function callSiteOf(boundary: AnyFunction): string | undefined {
    const holder: { stack?: unknown } = {};
    captureStack(holder, boundary);
    for (const line of String(holder.stack).split('\n').slice(1)) {
        // A native frame, such as that of `Array.map`, has no position.
        const site = (/^\s*at .*? \((.*:\d+:\d+)\)$/.exec(line) ??
            /(?:^\s*at (?:async )?|@)(.*:\d+:\d+)$/.exec(line))?.[1];
        if (site !== undefined) return site;
    }
    return undefined;
}
