import { groupOf } from '../../calls/group';
import { recorderOf } from '../../calls/recorder';
import type { ConstructorFunction, IMocked } from '../../compat/handle-types';
import { MisuseError, userFacing } from '../../errors/errors';
import type { AnyClass, Anything } from '../../reflection/functions';
import { print } from '../../values/print';
import type { HandleOfClass } from '../factory-types';

/**
 * Whether a value is a mock, a recorded function, a handle, or an object that is being spied on.
 *
 * @example
 * isMock(Mock.auto<Mailer>().mock); // true
 */
export function isMock(value: unknown): boolean {
    return recorderOf(value) !== undefined || groupOf(value) !== undefined;
}

/**
 * The handle of a mock. An instance that has its own history has its own handle.
 *
 * @example
 * handleOf(container.get(Mailer)).clear();
 */
export const handleOf = userFacing((value: unknown): object => {
    const group = groupOf(value);
    if (group !== undefined) return group.handle;
    const fix = recorderOf(value)
        ? 'A single function has no handle: give it to when and verifyThat as it is.'
        : 'For example: handleOf(Mock.auto<Mailer>().mock). To test for a mock, use isMock(value).';
    throw new MisuseError(`handleOf needs a mock, but got ${print(value)}.\n${fix}`);
}) as {
    <C extends AnyClass<Anything>>(mockConstructor: C): HandleOfClass<C>;
    <T extends object, C extends ConstructorFunction<T> = never>(mock: T): IMocked<T, C>;
};
