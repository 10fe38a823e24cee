import { MisuseError, userFacing } from '../errors/errors';
import { type AnyFunction, isClass, isFunction } from '../reflection/functions';
import { labelOf } from '../reflection/marks';
import { isObject, peek } from '../reflection/properties';
import { shared } from '../state/shared-state';
import { print } from '../values/print';
import { checkUse, groupOf } from './group';
import { type JestProtocol, PROTOCOL } from './jest-protocol';
import { type MockOptions, RECORDER, Recorder, recorderOf, type Verb } from './recorder';
import type { Callable } from './signatures';

/**
 * A function of type `F` that records its calls. `when` stubs it and `verifyThat` checks it.
 *
 * @example
 * const hour: RecordedFunction<() => number> = Mock.fn(() => 9);
 */
export type RecordedFunction<F = AnyFunction> = F & JestProtocol<F>;

const { defineProperty, setPrototypeOf } = Reflect;

export function createRecorder(name: string | undefined, verb: Verb, options?: MockOptions): Recorder {
    const recorder = new Recorder(name, verb, options);
    recorder.fn = asRecorded(recorder, function mock(this: unknown, ...args: unknown[]): unknown {
        return recorder.invoke(this, args, new.target as AnyFunction | undefined);
    });
    return recorder;
}

/** Makes a function that calls `recorder` a recorded function in the eyes of `when`, `verifyThat` and the runners. */
export function asRecorded(recorder: Recorder, fn: AnyFunction): AnyFunction {
    setPrototypeOf(fn, PROTOCOL);
    defineProperty(fn, RECORDER, { value: recorder, configurable: true });
    return fn;
}

/** The error for a value that should have been a recorded function. */
export function notRecorded(value: unknown, who: string, wanted: string, example: string): MisuseError {
    return new MisuseError(
        `${who} needs ${wanted}, but got ${print(value)}${hintAbout(value)}\nFor example: ${example}`,
    );
}

/** The real functions that a spy has stood over. */
export const spiedFunctions = shared('spied functions', () => new WeakSet<object>());

export const HOW_TO_SEE_NEW =
    'Replace the class instead: swap(module, { Service: Mock.of(Service, { callThrough: true }) })';

function hintAbout(value: unknown): string {
    if (isClass(value) && groupOf(value)?.handle.mockConstructor === value && !(RECORDER in value)) {
        return ", which is the real class: a spy or @Fake can't see `new`.\n" + HOW_TO_SEE_NEW;
    }
    if (groupOf(value) !== undefined) return ', which is a whole mock. Give it one member.';
    if (value === undefined) {
        return (
            '. Pass the function itself, without calling it.\n' +
            'Mock.create has only the members that were set up, and Mock.of(Class) has no arrow-function fields: ' +
            'mock an instance, or use overrides.\n' +
            'Mock.auto makes up no name that other code probes for, such as then or onModuleInit: put it in the partial.'
        );
    }
    if (isObject(value) && labelOf(value) !== undefined) return '. Give it the member itself: handle.mock.member.';
    if (!isFunction(value)) return '. Pass the function itself, without calling it.';
    if (spiedFunctions.has(value)) {
        return ", which is the real function and not its spy. After restore(), ask the handle: handle.withFunction('name').";
    }
    if ('_isMockFunction' in value && String(peek(value, 'name')).startsWith('bound ')) {
        return ', which is a bound copy of a mock. Give it the function that bind was called on.';
    }
    if ('_isMockFunction' in value || 'and' in value) return ", which is the runner's own mock. Make it with Mock.fn.";
    return ', which is no mock. Make one with Mock.fn, Mock.auto, Mock.of or Mock.spy.';
}

export function requireRecorder(value: unknown, who: string, example: string): Recorder {
    const recorder = recorderOf(value);
    if (recorder === undefined) throw notRecorded(value, who, 'a recorded function', example);
    checkUse('stub', recorder, value);
    return recorder;
}

/**
 * Gives a mock's member the types of Jest's protocol.
 *
 * @example
 * mocked(users.mock.find).mockResolvedValue(ada);
 */
export const mocked = userFacing((fn: unknown) => {
    requireRecorder(fn, 'mocked', 'mocked(users.mock.find).mockResolvedValue(ada)');
    return fn;
}) as <F extends Callable>(fn: F) => RecordedFunction<NonNullable<F>>;
