import type { Call } from '../calls/call';
import type { IfCallable, WantedArguments } from '../calls/signatures';
import { MisuseError, userFacing, VerificationError } from '../errors/errors';
import { counted } from '../values/print';
import { annotated, listLines } from './call-list';
import { matchingCalls, type Question, questionOf, type Verifier } from './question';
import { stepWith } from './step';
import { type TimelineEntry, recordersIn, timeline } from './timeline';
import { judge, markVerified } from './verdict';
import type { ArgumentsAskedOf, Verifiable } from './verify-that';

function refuseNothing(given: readonly unknown[], who: string, example: string): void {
    if (given.length === 0) throw new MisuseError(`${who} was given nothing to check.\nFor example: ${example}`);
}

const checkOrder = userFacing((...steps: Verifiable[]): void => {
    const example = 'verifyInOrder(db.mock.begin, db.mock.commit)';
    refuseNothing(steps, 'verifyInOrder', example);
    const questions = steps.map(step => questionOf(step, 'verifyInOrder', example));
    const found: Call[] = [];
    for (const question of questions) {
        // Asked as its opposite, so that nothing counts as verified until the whole order holds.
        const absent = judge(question, { least: 1, most: Infinity }, true);
        if (absent.passed || matchingCalls(question).length === 0) {
            throw new VerificationError(`${describeOrder(questions)}\n${absent.message()}`);
        }
        const after = found[found.length - 1]?.order ?? 0;
        const call = matchingCalls(question).find(({ order }) => order > after);
        if (call === undefined) throw new VerificationError(describeDisorder(questions, found));
        found.push(call);
    }
    questions.forEach((question, at) => markVerified(question, [found[at] as Call]));
});

/**
 * Checks that each of these had a call after the one before it. Other calls may lie between them.
 *
 * @example
 * verifyInOrder(db.mock.begin, verifyInOrder.step(db.mock.save, { id: 7 }), db.mock.commit);
 */
export const verifyInOrder: {
    (...steps: Verifiable[]): void;
    /**
     * A step that wants these arguments, compared as `wasCalledWith` compares them.
     *
     * @example
     * verifyInOrder(verifyInOrder.step(log, 'start'), verifyInOrder.step(log, m.stringContaining('done')));
     */
    step<T extends Verifiable>(subject: T, ...args: WantedArguments<ArgumentsAskedOf<NonNullable<T>>>): Verifier;
    step<T extends Verifiable, A extends unknown[]>(subject: T, ...args: A & IfCallable<NonNullable<T>, A>): Verifier;
} = Object.assign(checkOrder, { step: userFacing(stepWith) });

function describeOrder(questions: readonly Question[]): string {
    const describe = ({ subject, filter }: Question): string => subject + (filter?.describe() ?? '');
    return `Expected these calls in this order:\n${listLines(questions, describe, 'step')}`;
}

function describeDisorder(questions: readonly Question[], found: readonly Call[]): string {
    const made = timeline(questions.flatMap(({ recorder }) => recorder ?? []));
    const early = matchingCalls(questions[found.length] as Question).slice(-1)[0] as Call;
    const remarks = new Map([[early, `step ${found.length + 1}, too early`]]);
    for (let step = found.length; step > 0; step--) remarks.set(found[step - 1] as Call, `step ${step}`);
    const kept = [...remarks.keys()].slice(0, 5).map(marked => made.findIndex(({ call }) => call === marked));
    const printMade = ({ recorder, call }: TimelineEntry): string =>
        annotated(recorder.printCall(call), call, remarks.get(call));
    return (
        `${describeOrder(questions)}\nStep ${found.length + 1} did not happen after step ${found.length}. ` +
        `The calls were:\n${listLines(made, printMade, 'call', kept)}`
    );
}

/**
 * Fails on any call to these mocks that no passed check has covered.
 *
 * @example
 * verifyThat(mailer.mock.send).wasCalledOnce();
 * verifyNoOtherCalls(mailer);
 */
export const verifyNoOtherCalls = userFacing((...mocks: (object | undefined)[]): void => {
    const example = 'verifyNoOtherCalls(mailer, users.mock.find)';
    refuseNothing(mocks, 'verifyNoOtherCalls', example);
    const recorders = mocks.flatMap(mock => recordersIn(mock, 'verifyNoOtherCalls', example));
    const others = timeline(recorders).filter(({ call }) => !call.isVerified);
    if (others.length === 0) return;
    const lines = listLines(others, ({ recorder, call }) => annotated(recorder.printCall(call), call), 'call');
    throw new VerificationError(
        `Expected no other calls, but no check has covered ${counted(others.length, 'call')}:\n${lines}`,
    );
});
