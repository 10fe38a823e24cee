import { isObject } from '../reflection/properties';
import { partials } from '../values/partials';
import { print, printArguments } from '../values/print';
import { warn } from '../warnings/warn';
import { containsDeep } from './containing';

export function partial(part: unknown): unknown {
    if (isObject(part)) partials.marked.add(part);
    return part;
}

/** For arguments that did not match: warns if `matches` holds once each `m.partial` stands for a part. */
export function warnIfPartialsWouldMatch(
    wanted: readonly unknown[],
    args: readonly unknown[],
    matches: () => boolean,
): void {
    const before = partials.asMatcher;
    partials.asMatcher = part => {
        const test = containsDeep(part);
        return test && { describe: () => print(part), test };
    };
    try {
        if (!matches()) return;
    } finally {
        partials.asMatcher = before;
    }
    warn(
        'partial-matcher',
        printArguments(wanted),
        `The arguments ${printArguments(args)} do not match ${printArguments(wanted)}, because m.partial is no matcher: ` +
            'it only changes a type, and the whole value is compared.\n' +
            'To match a part, use m.objectContaining in its place, or m.containingDeep for a part at every depth.',
    );
}
