import { ArgumentList } from '../match/argument-list';
import { LABEL } from '../reflection/marks';
import { defineHidden } from '../reflection/properties';
import { argumentFilter, type Filter, type Question, QUESTION, questionOf, type Verifier } from './question';

function both(first: Filter, second: Filter): Filter {
    return {
        describe: () => [first.describe(), second.describe()].filter(Boolean).join(' and'),
        matches: call => first.matches(call) && second.matches(call),
        mismatch: call => first.mismatch(call) ?? second.mismatch(call),
    };
}

/** A verifier of those calls of a recorded function, or of another verifier, that have these arguments. */
export function stepWith(subject: unknown, ...args: unknown[]): Verifier {
    const ask = (): Question => questionOf(subject, 'verifyInOrder.step', 'verifyInOrder.step(db.mock.save, 7)');
    const filter = argumentFilter(new ArgumentList(args));
    const verifier = {};
    defineHidden(verifier, LABEL, `[Verifier of ${ask().subject}]`);
    defineHidden(verifier, QUESTION, (): Question => {
        const question = ask();
        return { ...question, filter: question.filter ? both(question.filter, filter) : filter };
    });
    return verifier as Verifier;
}
