import type { Call } from '../calls/call';
import type { Link } from './link';
import type { MadeCall, Tree } from './path';
import { type Step, stepsTo } from './steps';

/**
 * One step of `handle.chains`. A property that was only read has no `args`, and a bare call no `name`.
 *
 * @example
 * const step: ChainStep = { name: 'from', args: [users] };
 */
export interface ChainStep {
    name?: string | symbol;
    args?: unknown[];
}

/** Each chain that no other one continues, in the order of their last steps. */
export function farEnds(tree: Tree): Step[][] {
    const eventsOf = (use: 'calls' | 'reads'): Call[] =>
        tree.recorders(use).flatMap(recorder => recorder.history.list());
    const calls = eventsOf('calls');
    /** The newest read of each link. */
    const reads = new Map<Link, Call>();
    for (const read of eventsOf('reads')) {
        const link = read.origin as Link | undefined;
        if (link?.isProbe(read) === false) reads.set(link, read);
    }
    const continued = new Set<Link | MadeCall>();
    const passThrough = (link: Link | undefined): void => {
        for (let at = link; at !== undefined && !continued.has(at); at = at.parent) {
            continued.add(at);
            if (at.call !== undefined) continued.add(at.call);
        }
    };
    for (const call of calls) passThrough(call.origin as Link | undefined);
    for (const link of reads.keys()) passThrough(link.parent);
    const ends = [
        ...calls
            .filter(call => call.origin !== undefined && !continued.has(call))
            .map(call => ({ call, last: call as MadeCall | undefined })),
        ...[...reads].filter(([link]) => !continued.has(link)).map(([, call]) => ({ call, last: undefined })),
    ];
    return ends.sort((a, b) => a.call.order - b.call.order).map(({ call, last }) => stepsTo(call.origin as Link, last));
}

export function toChainSteps(steps: readonly Step[]): ChainStep[] {
    return steps
        .filter(({ path, call }) => path.key !== undefined || call !== undefined)
        .map(({ path: { key }, call }) => ({
            ...(key !== undefined && { name: key }),
            ...(call && { args: [...call.args] }),
        }));
}
