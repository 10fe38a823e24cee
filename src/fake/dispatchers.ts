import { MisuseError } from '../errors/errors';
import { type AnyFunction, isFunction } from '../reflection/functions';
import { METHOD } from '../reflection/marks';
import { defineHidden, hasOwn, isObject } from '../reflection/properties';
import { takeMetadata, takeNameAndLength } from '../reflection/resemblance';
import { shared } from '../state/shared-state';
import { printMember } from '../values/print';
import { recorderOn } from './faked-instance';
import type { FakedMember } from './faked-member';

/** The member behind each function that `@Fake` has put on a class. */
const members = shared('fake dispatchers', () => new WeakMap<object, FakedMember>());

export function memberBehind(fn: unknown): FakedMember | undefined {
    return isFunction(fn) ? members.get(fn) : undefined;
}

/** Stands on the class in the member's place, and passes each call to the recorded function of its `this`. */
export function dispatcherOf(member: FakedMember): AnyFunction {
    function dispatch(this: unknown, ...args: unknown[]): unknown {
        if (isObject(this)) return recorderOn(this, member).invoke(this, args, undefined);
        throw new MisuseError(
            `${printMember(undefined, member.key)} is faked for each instance, but was called on none. Call it on one.`,
        );
    }
    takeNameAndLength(dispatch, member.real);
    takeMetadata(dispatch, member.real);
    members.set(dispatch, member);
    return dispatch;
}

/** A method as a property that gives each instance its own function, which is what `when(users.find)` needs. */
export function perInstance(dispatcher: AnyFunction): PropertyDescriptor {
    const member = memberBehind(dispatcher) as FakedMember;
    function get(this: object): AnyFunction {
        // `Base.prototype.find.call(this)` is how `super.find()` is compiled for ES5.
        return !isFunction(this) && hasOwn(this, 'constructor') ? dispatcher : recorderOn(this, member).fn;
    }
    function set(this: object, value: unknown): void {
        Object.defineProperty(this, member.key, { value, writable: true, enumerable: true, configurable: true });
    }
    members.set(get, member);
    defineHidden(get, METHOD, dispatcher);
    return { get, set, enumerable: false, configurable: true };
}
