import { asRecorded } from '../../calls/recorded-function';
import { MisuseError } from '../../errors/errors';
import { type AnyFunction, isAsync, isClass, isFunction } from '../../reflection/functions';
import { isOpaque } from '../../reflection/marks';
import { hasOwn, type Key } from '../../reflection/properties';
import { takeNameAndLength } from '../../reflection/resemblance';
import { shared } from '../../state/shared-state';
import type { MemberTable } from '../handle/member-table';
import type { Selection } from '../members/selection';

/** The arrow functions that the real constructor gave each instance. */
const fields = shared('arrow fields', () => new WeakMap<object, Map<Key, AnyFunction>>());

/** Runs the real constructor, for an instance that inherits from `prototype`. */
export function constructReal(real: AnyFunction, args: unknown[], newTarget: AnyFunction, prototype: object): object {
    if (prototype === newTarget.prototype) return Reflect.construct(real, args, newTarget) as object;
    const twin = Object.setPrototypeOf(function () {}, newTarget) as AnyFunction;
    twin.prototype = prototype;
    takeNameAndLength(twin, newTarget);
    return Reflect.construct(real, args, twin) as object;
}

/** Makes the function fields of a really constructed instance members of `table`. An override or a stub wins over a field. */
export function recordFields(
    instance: object,
    real: AnyFunction,
    table: MemberTable,
    selection: Selection,
    overrides: object,
): void {
    const own = new Map<Key, AnyFunction>();
    fields.set(instance, own);
    for (const key of Reflect.ownKeys(instance)) {
        const value: unknown = Object.getOwnPropertyDescriptor(instance, key)?.value;
        if (isFunction(value)) own.set(key, value);
        if (hasOwn(overrides, key) || table.find('getter', key)?.stubs.list().length) {
            Reflect.deleteProperty(instance, key);
            continue;
        }
        // A method that the constructor bound is recorded already.
        if (!isFunction(value) || isClass(value) || isOpaque(value) || key in (real.prototype as object)) continue;
        if (!selection.has(key, true) && table.find('function', key) === undefined) continue;
        const recorder = table.method(key);
        recorder.isAsync = isAsync(value);
        recorder.implementation = recorder.real = function runField(this: object, ...args: unknown[]): unknown {
            const field = fields.get(this)?.get(key);
            if (field !== undefined) return field.apply(this, args);
            throw new MisuseError(
                `${recorder.subject} is a field, which only the real constructor makes.\n` +
                    'Call it on new handle.mockConstructor(), or stub it.',
            );
        };
        // Like the arrow function, it keeps its instance when it is handed on.
        const bound: AnyFunction = asRecorded(recorder, (...args: unknown[]) =>
            recorder.invokeInFull(instance, args, undefined, undefined, bound),
        );
        takeNameAndLength(bound, value);
        Reflect.defineProperty(instance, key, { value: bound });
    }
}
