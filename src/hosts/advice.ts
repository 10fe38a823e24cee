/**
 * The lines that set a host up, for errors and warnings. They are needed where nothing else of that host has been
 * loaded, so each host's `advice.ts` is plain text, and the run-time may import it.
 */
export interface HostAdvice {
    /** A sentence, and then the lines of config. */
    readonly addTransform: readonly string[];
    /** The same for `withMockswap`, in a host that it serves. */
    readonly wrapConfig?: readonly string[];
    /** The line that loads the export patch before all other modules. */
    readonly patchFirst?: string;
}
