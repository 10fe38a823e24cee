import { preserving } from '../calls/answers';
import type { Origin } from '../calls/call';
import type { Signature } from '../calls/signatures';
import { createStubbing, type Destination, type Stubbing } from '../calls/when';
import { MisuseError } from '../errors/errors';
import type { AnyFunction } from '../reflection/functions';
import type { Link } from './link';
import type { Pattern } from './pattern';
import { stepsTo } from './steps';

/** Puts an answer on the recorded function of the pattern's last step, for calls that the earlier steps led to. */
export function stubChain(pattern: Pattern): Stubbing<Signature> {
    const { end, steps } = pattern;
    return createStubbing((kind, once) => {
        if (kind === 'call' && end.parent === undefined) {
            throw new MisuseError(
                'This pattern has no step for the answer to go to. Only thenResolve and thenReject cover a whole chain.\n' +
                    'For a call of the root, write d => d(m.rest()).',
            );
        }
        for (const { path } of steps) path.setUp();
        if (kind === 'call') return lastStep(pattern);
        if (end.parent !== undefined) reopen(pattern, once);
        const accepts = (origin: Origin | undefined): boolean => pattern.matches(stepsTo(origin as Link));
        return [end.path.recorder('awaits'), { after: { accepts, print: () => `await ${pattern.print()}` } }];
    });
}

function lastStep(pattern: Pattern): ReturnType<Destination> {
    const { end, steps } = pattern;
    const print = (): string => pattern.print();
    if (end.isProperty) {
        // What is assigned later reads back.
        const change = ++end.path.tree.changes;
        const accepts = (origin: Origin | undefined): boolean =>
            !(origin as Link).isAssignedSince(change) && pattern.matches(stepsTo(origin as Link));
        return [end.path.recorder('reads'), { after: { accepts, print } }];
    }
    const accepts = (origin: Origin | undefined): boolean =>
        (origin as Link).isCalledWithNew === end.call?.isNew &&
        pattern.matches(stepsTo(origin as Link), steps.length - 1);
    return [end.path.recorder('calls'), { wanted: pattern.lastArguments, after: { accepts, print } }];
}

/** An older answer to the last step would end the chain before the `await` that is being stubbed. */
function reopen(pattern: Pattern, once: boolean | undefined): void {
    const [recorder, condition] = lastStep(pattern);
    if (!recorder.stubs.hasLasting) return;
    const { run } = preserving(recorder.real as AnyFunction);
    recorder.stubs.add({ ...condition, once, answer: { run, describe: () => 'goes on to the await' } });
}
