import { faultOfReplacements } from '../slots/replacement-keys';
import { warn } from '../warnings/warn';

/** For a wrong call that ts-mocking-bird ignores. Its suites make such calls, so an error would break them. */
export function warnOfIgnoredCall(message: string): void {
    // The first sentence says what was wrong, with no path in it.
    warn('ignored-call', message.split(/\.(?:\s|$)/)[0] as string, `This call is ignored. ${message}`);
}

/** Warns, and says no, where the value can't serve as replacements. */
export function areUsableReplacements(replacements: unknown, who: string, example: string): replacements is object {
    const fault = faultOfReplacements(replacements, who, example);
    if (fault !== undefined) warnOfIgnoredCall(fault);
    return fault === undefined;
}

export function warnOfUnknownName({ message }: Error): void {
    warn('ignored-call', message.split('. ')[0] as string, `A replacement is left out. ${message}`);
}
