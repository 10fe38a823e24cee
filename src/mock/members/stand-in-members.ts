import type { Recorder } from '../../calls/recorder';
import { fromCallerOf, MisuseError } from '../../errors/errors';
import { type AnyFunction, isAsync, isFunction, isNative } from '../../reflection/functions';
import { usesPrivateState, withReceiver } from '../../reflection/own-receiver';
import { isConversion } from '../../reflection/probed-names';
import { defineHidden, hasOwn, isAccessor, isPlain, type Key, tagOf } from '../../reflection/properties';
import { takeMetadata, takeNameAndLength } from '../../reflection/resemblance';
import { print } from '../../values/print';
import type { MemberTable } from '../handle/member-table';
import { keepPromisified } from './promisified';

/** Makes a real function fit to run with the mock as its `this`. */
export type Adapt = (real: AnyFunction) => AnyFunction;

/** For a mock of an object, or of a class's statics: state that only the original has is read on the original. */
export function onOriginal(original: object, standIn: object): Adapt {
    return real =>
        (!isPlain(original) && usesPrivateState(real)) || (isNative(real) && tagOf(original) !== 'Object')
            ? withReceiver(real, given => (given === standIn ? original : given))
            : real;
}

/** For a mock of a class, where no original instance exists. */
export const explainingPrivates: Adapt = real =>
    usesPrivateState(real)
        ? new Proxy(real, {
              apply: function run(fn, receiver, args): unknown {
                  try {
                      return Reflect.apply(fn, receiver, args);
                  } catch (error) {
                      if (!/^TypeError: .*(private|must be an instance)/is.test(String(error))) throw error;
                      const message =
                          `${print(real)} uses #private state, which only the real constructor makes (${String(error)}).\n` +
                          'Mock an instance, Mock.of(new Service()), or use { callThrough: true } and new handle.mockConstructor().';
                      throw fromCallerOf(run, new MisuseError(message));
                  }
              },
          })
        : real;

/** Makes a recorded function the stand-in of `real`. */
export function standInFor(recorder: Recorder, real: AnyFunction, runnable: AnyFunction, callThrough?: boolean): void {
    recorder.real = runnable;
    recorder.isAsync = isAsync(real);
    if (callThrough) recorder.implementation = runnable;
    takeNameAndLength(recorder.fn, real);
    takeMetadata(recorder.fn, real);
    keepPromisified(recorder, real);
}

/** So that spreading the mock, or a runner's comparing it, finds nothing instead of throwing. */
const EMPTY_ITERATORS: Record<Key, () => unknown> = {
    [Symbol.iterator]: () => [][Symbol.iterator](),
    [Symbol.asyncIterator]: async function* () {},
};

export function mockMember(
    table: MemberTable,
    key: Key,
    real: PropertyDescriptor,
    adapt: Adapt,
    callThrough?: boolean,
): void {
    const fill = (recorder: Recorder | undefined, fn: unknown): void => {
        if (recorder !== undefined && isFunction(fn)) standInFor(recorder, fn, adapt(fn), callThrough);
    };
    if (isAccessor(real)) {
        const { getter, setter } = table.accessor(key, real);
        fill(getter, real.get);
        fill(setter, real.set);
    } else {
        const recorder = table.method(key);
        fill(recorder, real.value);
        if (typeof key === 'symbol') recorder.unanswered = EMPTY_ITERATORS[key];
    }
}

/** A member that the options left out. `isInherited` says that the stand-in gets it from its prototype anyway. */
export function keepReal(
    table: MemberTable,
    key: Key,
    real: PropertyDescriptor,
    adapt: Adapt,
    isInherited: boolean,
): void {
    const kept: PropertyDescriptor = { ...real, configurable: true };
    let isAdapted = false;
    for (const part of ['value', 'get', 'set'] as const) {
        const fn: unknown = real[part];
        if (!isFunction(fn)) continue;
        kept[part] = adapt(fn);
        isAdapted ||= kept[part] !== fn;
    }
    if (isAdapted || !isInherited) Object.defineProperty(table.object, key, kept);
}

/** The real `then` or `toString` would need state that the mock lacks. It gets those of a plain object. */
export function hideConversion(table: MemberTable, key: Key): boolean {
    if (!isConversion(key) || key === Symbol.toStringTag) return false;
    if (!hasOwn(table.object, key)) {
        defineHidden(table.object, key, Reflect.get(Object.prototype, key));
    }
    return true;
}
