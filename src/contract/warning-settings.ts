import { MisuseError } from '../errors/errors';
import { suggestName } from '../input/nearest-name';
import { print } from '../values/print';

/** Each has a row in docs/warnings.md. */
export const WARNING_KINDS = [
    'load-time-read',
    'missed-swap',
    'unused-mock',
    'not-transformed',
    'no-undo',
    'no-coverage',
    'mocks-not-cleared',
    'not-a-proxy',
    'ignored-call',
    'partial-matcher',
] as const;

export type WarningKind = (typeof WARNING_KINDS)[number];

/** The keys of the config that are about warnings. */
export interface WarningSettings {
    /** Whether a warning is printed, which is the default, is thrown, or is dropped. */
    warnings?: 'warn' | 'error' | 'off' | undefined;
    /** Warnings to drop: a whole kind, or the `kind:cause` that a warning shows. */
    silence?: readonly string[] | undefined;
}

/** Those two keys of a config, once they are known to be right. `origin` says where the config is written. */
export function checkWarningSettings(config: object, origin: string): WarningSettings {
    const { warnings, silence } = config as Record<string, unknown>;
    if (warnings !== undefined && warnings !== 'warn' && warnings !== 'error' && warnings !== 'off') {
        throw new MisuseError(`"warnings" in ${origin} must be "warn", "error" or "off", but is ${print(warnings)}.`);
    }
    if (silence !== undefined && !(Array.isArray(silence) && silence.every(item => typeof item === 'string'))) {
        throw new MisuseError(
            `"silence" in ${origin} must be a list of strings, but is ${print(silence)}.\n` +
                'For example: "silence": ["no-undo"]',
        );
    }
    for (const entry of silence ?? []) {
        const kind = entry.split(':')[0] as WarningKind;
        if (WARNING_KINDS.includes(kind)) continue;
        throw new MisuseError(
            `"silence" in ${origin} names '${kind}', which is no kind of warning. ${suggestName(kind, WARNING_KINDS)}`,
        );
    }
    return { ...(warnings && { warnings }), ...(silence && { silence }) };
}
