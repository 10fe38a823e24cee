import type { Origin } from '../calls/call';
import type { Signature } from '../calls/signatures';
import { createStubbing, type Stubbing } from '../calls/when';
import { MisuseError } from '../values/errors';
import type { Link } from './link';
import type { Pattern } from './pattern';
import { stepsTo } from './steps';

/** Puts an answer on the recorded function of the pattern's last step, for calls that the earlier steps led to. */
export function stubChain(pattern: Pattern): Stubbing<Signature> {
    const { end, steps } = pattern;
    const print = (): string => pattern.print();
    const isHere = (origin: Origin | undefined): boolean => pattern.matches(stepsTo(origin as Link));
    return createStubbing(kind => {
        if (kind === 'call' && end.parent === undefined) {
            throw new MisuseError(
                'This pattern has no step for the answer to go to. Only thenResolve and thenReject cover a whole chain.\n' +
                    'For a call of the root, write d => d(m.rest()).',
            );
        }
        for (const { path } of steps) path.setUp();
        if (kind === 'await') {
            return [end.path.recorder('awaits'), { after: { accepts: isHere, print: () => `await ${print()}` } }];
        }
        if (end.isProperty) {
            // What was assigned reads back.
            const accepts = (origin: Origin | undefined): boolean => !(origin as Link).isAssigned && isHere(origin);
            return [end.path.recorder('reads'), { after: { accepts, print } }];
        }
        const accepts = (origin: Origin | undefined): boolean =>
            (origin as Link).isCalledWithNew === end.call?.isNew &&
            pattern.matches(stepsTo(origin as Link), steps.length - 1);
        return [end.path.recorder('calls'), { wanted: pattern.lastArguments, after: { accepts, print } }];
    });
}
