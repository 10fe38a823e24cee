import { type RecordedCall, toRecordedCall } from '../calls/call';
import { MisuseError, userFacing } from '../errors/errors';
import { describeMissing } from './failure-text';
import { matchingCalls, questionOf } from './question';
import type { ArgumentsAskedOf, Verifiable } from './verify-that';

/**
 * The calls of a recorded function, or those that a verifier matches, oldest first.
 *
 * @example
 * const [{ args, value }] = getCalls(users.mock.find);
 */
export const getCalls = userFacing((subject: unknown): RecordedCall[] => {
    const question = questionOf(subject, 'getCalls', 'getCalls(users.mock.find)');
    if (question.recorder === undefined) throw new MisuseError(describeMissing(question));
    return matchingCalls(question).map(toRecordedCall);
}) as <T extends Verifiable>(subject: T) => RecordedCall<ArgumentsAskedOf<NonNullable<T>>>[];
