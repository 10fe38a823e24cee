import { MisuseError, userFacingMethods } from '../errors/errors';
import { checkFunction, checkInput, STRING } from '../input/input-checks';
import { DISPOSE } from '../reflection/dispose';
import { type AnyFunction, isFunction } from '../reflection/functions';
import { INSPECT, markOf } from '../reflection/marks';
import { defineHidden, isObject, peek } from '../reflection/properties';
import { behavingLike, rejecting, resolving, returning, RETURNING_THIS, throwing } from './answers';
import { type MockState, mockStateOf } from './jest-mock-state';
import { RECORDER, type Recorder } from './recorder';
import type { ArgumentsOf, Implementation, Rejection, Resolved, ResultOf, SignatureOf } from './signatures';
import type { Answer } from './stubs';

/** Jest's spelling of the stubs and the history of a recorded function. */
export interface JestProtocol<F> {
    readonly mock: MockState<ArgumentsOf<F>, ResultOf<F>>;
    mockImplementation(implementation?: Implementation<SignatureOf<F>>): this;
    mockImplementationOnce(implementation: Implementation<SignatureOf<F>>): this;
    mockReturnValue(value: ResultOf<F>): this;
    mockReturnValueOnce(value: ResultOf<F>): this;
    mockResolvedValue(value: Resolved<ResultOf<F>>): this;
    mockResolvedValueOnce(value: Resolved<ResultOf<F>>): this;
    mockRejectedValue(error: Rejection<ResultOf<F>>): this;
    mockRejectedValueOnce(error: Rejection<ResultOf<F>>): this;
    mockThrow(error: unknown): this;
    mockThrowOnce(error: unknown): this;
    mockReturnThis(): this;
    /** What answers a call for which there is no `once` and no stub by arguments. */
    getMockImplementation(): Implementation<SignatureOf<F>> | undefined;
    /** Answers with `implementation` alone, until `body` has returned or its promise has settled. */
    withImplementation(implementation: Implementation<SignatureOf<F>>, body: () => PromiseLike<unknown>): Promise<this>;
    withImplementation(implementation: Implementation<SignatureOf<F>>, body: () => unknown): this;
    /** Forgets the calls. */
    mockClear(): this;
    /** Goes back to how the function was created. */
    mockReset(): this;
    /** Resets it and, for a spy or an interception, takes it off. */
    mockRestore(): void;
    mockName(name: string): this;
    getMockName(): string;
    [Symbol.dispose](): void;
}

function recorderAt(self: unknown): Recorder {
    const recorder = markOf<Recorder>(self, RECORDER);
    if (recorder !== undefined) return recorder;
    throw new MisuseError('This method was taken off its mock. Call it on the mock: afterEach(() => fn.mockClear())');
}

/** A method that changes the function, and returns it for the next call. */
function change(apply: (recorder: Recorder, given: unknown) => void): AnyFunction {
    return function (this: unknown, given: unknown): unknown {
        apply(recorderAt(this), given);
        return this;
    };
}

function stubbing(name: string, answer: (given: unknown) => Answer): Record<string, AnyFunction> {
    const method = (once: boolean): AnyFunction =>
        change((recorder, given) => recorder.stubs.add({ answer: answer(given), once }));
    return { [name]: method(false), [`${name}Once`]: method(true) };
}

const methods = userFacingMethods({
    ...stubbing('mockImplementation', given => {
        if (given === undefined) return returning([undefined]);
        checkFunction(given, 'mockImplementation', 'fn.mockImplementation(() => 9)');
        return behavingLike(given);
    }),
    ...stubbing('mockReturnValue', value => returning([value])),
    ...stubbing('mockResolvedValue', value => resolving([value])),
    ...stubbing('mockRejectedValue', rejecting),
    ...stubbing('mockThrow', throwing),
    getMockImplementation(): AnyFunction | undefined {
        const recorder = recorderAt(this);
        return recorder.stubs.forAnyCall?.answer.run ?? recorder.implementation;
    },
    withImplementation(implementation: unknown, body: unknown): unknown {
        const example = 'fn.withImplementation(() => 9, () => greet())';
        checkFunction(implementation, 'withImplementation', example);
        checkFunction(body, 'withImplementation', example);
        const recorder = recorderAt(this);
        const bringBack = recorder.setStubsAside();
        recorder.stubs.add({ answer: behavingLike(implementation) });
        let isPending = false;
        try {
            const result: unknown = body();
            isPending = isObject(result) && isFunction(peek(result, 'then'));
            return isPending
                ? Promise.resolve(result)
                      .finally(bringBack)
                      .then(() => this)
                : this;
        } finally {
            if (!isPending) bringBack();
        }
    },
    mockReturnThis: change(recorder => recorder.stubs.add({ answer: RETURNING_THIS })),
    mockClear: change(recorder => recorder.clear()),
    mockReset: change(recorder => recorder.reset()),
    mockRestore(): void {
        const recorder = recorderAt(this);
        recorder.reset();
        recorder.restore?.();
    },
    mockName: change((recorder, name) => {
        checkInput(name, STRING, 'mockName', "fn.mockName('send')");
        recorder.rename(name as string);
    }),
    getMockName(): string {
        return recorderAt(this).label ?? 'Mock.fn()';
    },
});

function describe(this: unknown): string {
    const label = markOf<Recorder>(this, RECORDER)?.label;
    return label === undefined ? '[Mock function]' : `[Mock function ${label}]`;
}

/** The prototype of every recorded function, so that making one costs no method. */
export const PROTOCOL = Object.create(Function.prototype, {
    _isMockFunction: { value: true, configurable: true },
    mock: {
        configurable: true,
        get(this: unknown): MockState | undefined {
            const recorder = markOf<Recorder>(this, RECORDER);
            return recorder && mockStateOf(recorder.history);
        },
    },
}) as object;

for (const [name, method] of Object.entries(methods)) defineHidden(PROTOCOL, name, method);
defineHidden(PROTOCOL, DISPOSE, methods.mockRestore);
defineHidden(PROTOCOL, 'toString', describe);
defineHidden(PROTOCOL, INSPECT, describe);
