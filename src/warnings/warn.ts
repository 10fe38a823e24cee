import type { WarningKind } from '../contract/warning-settings';
import { MisuseError } from '../errors/errors';
import { printOnce } from './output';
import { globalSettings, projectSettings } from './settings';

export type { WarningKind };

// Taken at load, since a test may replace it.
const { stringify } = JSON;

/**
 * Gives a warning, once for each kind and cause. Users copy `cause` into their config to silence it, so it is short
 * and the same on every machine: a name, or a path from the project's root.
 *
 * Under `"warnings": "error"` it throws each time, so call it where a throw leaves nothing half done.
 */
export function warn(kind: WarningKind, cause: string, message: string): void {
    const text = textToPrint(kind, cause, message);
    if (text !== undefined) printOnce(`${kind}:${cause}`, text);
}

/** For what ts-mocking-bird warns of too. Its suites may expect a call of `console.warn`, each time. */
export function warnOnConsole(kind: WarningKind, cause: string, message: string): void {
    const text = textToPrint(kind, cause, message);
    if (text !== undefined) console.warn(text);
}

/** Follows the config: gives nothing for a warning that is off or silenced, and throws one that is to be an error. */
function textToPrint(kind: WarningKind, cause: string, message: string): string | undefined {
    const id = cause === '' ? kind : `${kind}:${cause}`;
    const [ofProject, ofGlobal] = [projectSettings(), globalSettings()];
    const level = ofGlobal.warnings ?? ofProject?.warnings;
    const silenced = [...(ofProject?.silence ?? []), ...(ofGlobal.silence ?? [])];
    if (level === 'off' || silenced.includes(kind) || silenced.includes(id)) return undefined;
    const howToSilence =
        ofProject === undefined
            ? `run this first: globalThis.mockswapConfig = { "silence": [${stringify(id)}] };`
            : `add this under "mockswap" in package.json: "silence": [${stringify(id)}]`;
    const text = `${message}\nTo silence this warning, ${howToSilence}`;
    if (level === 'error') throw new MisuseError(text);
    return `mockswap: ${text}`;
}
