import { Call } from '../calls/call';
import { MisuseError, userFacing } from '../errors/errors';
import { checkInput, POSITION } from '../input/input-checks';
import { LABEL } from '../reflection/marks';
import { defineHidden } from '../reflection/properties';
import { print } from '../values/print';
import { listLines } from '../verify/call-list';
import { type Question, QUESTION, type Verifier } from '../verify/question';
import { farEnds } from './far-ends';
import type { Link } from './link';
import type { Pattern } from './pattern';
import { isReserved } from './reserved-names';
import { printSteps, type Step, stepsTo } from './steps';

/**
 * A question about the chains that match a pattern.
 *
 * @example
 * verifyThat(db.withChain(d => d.select().from(users)).last()).wasCalled();
 */
export interface ChainVerifier extends Verifier {
    /** Forbids other chains of the same names. */
    strict(): ChainVerifier;
    /** Looks at only this one, from 1, among the chains of the same names. */
    nth(position: number): ChainVerifier;
    /** Looks at only the last among the chains of the same names. */
    last(): ChainVerifier;
    /** Asks about the assignments to the pattern's last property, whose argument is the assigned value. */
    setter(): ChainVerifier;
}

function questionAbout(pattern: Pattern, isOfWrites: boolean): Question {
    const { end } = pattern;
    const stepsOf = (call: Call): Step[] =>
        call.origin ? stepsTo(call.origin as Link, end.isProperty ? undefined : call) : [];
    const recorder = end.path.recorder(isOfWrites ? 'writes' : end.isProperty ? 'reads' : 'calls');
    return {
        subject: pattern.print(),
        verb: recorder.verb,
        recorder,
        filter: {
            describe: () => '',
            matches: call => pattern.matches(stepsOf(call)),
            mismatch: call => pattern.mismatch(stepsOf(call)),
        },
        covers: call => stepsOf(call).flatMap(step => (step.call instanceof Call ? [step.call] : [])),
        elsewhere(): string {
            const chains = farEnds(end.path.tree);
            return chains.length === 0 ? '' : ` The chains were:\n${listLines(chains, printSteps, 'chain')}`;
        },
    };
}

/** A step that was never recorded would make every "not called" pass. */
function checkItIsRecorded({ end }: Pattern): void {
    if (end.parent === undefined) {
        throw new MisuseError('The pattern of withChain has no step to count. For example: withChain(d => d.select())');
    }
    for (let link = end; link.parent !== undefined; link = link.parent) {
        const { key, isSetUp } = link.path;
        if (!link.isProperty || key === undefined || isSetUp || !isReserved(link.parent, key)) continue;
        throw new MisuseError(
            `A chain does not record ${print(key)}, since other code probes for that name.\n` +
                'To make it a step, stub it first: handle.when(pattern).thenReturn(value)',
        );
    }
}

function verifierOf(
    pattern: Pattern,
    narrowing: Pick<Question, 'strict' | 'position'>,
    isOfWrites = false,
): ChainVerifier {
    const narrowed = (more: typeof narrowing): ChainVerifier =>
        verifierOf(pattern, { ...narrowing, ...more }, isOfWrites);
    const verifier = {
        strict: () => narrowed({ strict: true }),
        nth: userFacing((position: number) => {
            checkInput(position, POSITION, 'nth', 'db.withChain(d => d.select()).nth(1)');
            return narrowed({ position });
        }),
        last: () => narrowed({ position: 'last' }),
        setter: userFacing(() => {
            if (pattern.end.isProperty) return verifierOf(pattern, narrowing, true);
            throw new MisuseError(
                `setter() needs a pattern that ends in a property, but ${pattern.print()} ends in a call.\n` +
                    'For example: withChain(d => d.style.color).setter()',
            );
        }),
    };
    defineHidden(verifier, QUESTION, (): Question => ({ ...questionAbout(pattern, isOfWrites), ...narrowing }));
    defineHidden(verifier, LABEL, '[Verifier of a chain]');
    return verifier as ChainVerifier;
}

export function verifyChain(pattern: Pattern): ChainVerifier {
    checkItIsRecorded(pattern);
    return verifierOf(pattern, {});
}
