import type { ArgumentsOf, Callable } from '../calls/signatures';
import { userFacing } from '../errors/errors';
import type { Anything } from '../reflection/functions';
import { check, type Checks, forEachCheck } from './checks';
import { questionOf, type Verifier } from './question';
import { enforce } from './verdict';

/** What can be asked about. */
export type Verifiable = Callable | Verifier;

/** The arguments of the calls that a recorded function or a verifier is about. Any, where that is not known. */
export type ArgumentsAskedOf<T> = 0 extends 1 & T
    ? Anything[]
    : T extends Verifier<infer Args>
      ? Args
      : [ArgumentsOf<T>] extends [never]
        ? Anything[]
        : ArgumentsOf<T>;

/**
 * Checks the calls of a recorded function or a verifier, and throws a `VerificationError` if they are not as wanted.
 * It needs no runner.
 *
 * @example
 * verifyThat(mailer.mock.send).wasCalledOnceWith('ada@example.org', m.anyString());
 */
export const verifyThat = userFacing((subject: unknown): object => {
    questionOf(subject, 'verifyThat', 'verifyThat(mailer.mock.send).wasCalledOnce()');
    return forEachCheck(name => userFacing((...given: unknown[]) => enforce(check(name, subject, given, false))));
}) as <T extends Verifiable>(subject: T) => Checks<ArgumentsAskedOf<NonNullable<T>>, void, NonNullable<T>>;
