import { sharedOn } from '../state/shared-state';
import { realProcess } from './host';

/** A project file that the config chooses, but that Jest loaded without showing it to the transform. */
export interface KeptFile {
    /** From the project's root. */
    readonly name: string;
    /** What in Jest's config keeps it. */
    readonly reason: string;
    /** It is `transformIgnorePatterns` that keeps it, and not `transform`. */
    readonly isIgnored?: boolean;
    /** The config names our transformer for it, so it can't be meant to go without. */
    readonly isShadowed?: boolean;
}

/** By path, for the test file that is running. The list is on the process, which both sides of Jest's sandbox reach. */
export function keptFiles(): Map<string, KeptFile> {
    return sharedOn(realProcess() as object, 'kept-files', () => new Map());
}
