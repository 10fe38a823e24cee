import type { Recorder } from '../../calls/recorder';
import { type AnyFunction, isFunction } from '../../reflection/functions';
import { defineHidden, peek } from '../../reflection/properties';
import { callWithCallback, PROMISIFY } from '../../reflection/resemblance';
import { markSettle, promisifiedFake, settleOf } from '../../slots/promisified-results';

/**
 * Where the real function has a `promisify.custom`, gives the recorded one a twin. A call through it is recorded and
 * goes to the stubs first. Only where it would have reached the real function does it reach the real twin.
 */
export function keepPromisified(recorder: Recorder, real: AnyFunction): void {
    const custom = peek(real, PROMISIFY);
    const settle = settleOf(real);
    if (!isFunction(custom))
        return settle && defineHidden(recorder.fn, PROMISIFY, promisifiedFake(recorder.fn, settle));
    const twin = function promisified(this: unknown, ...args: unknown[]): unknown {
        const { implementation } = recorder;
        if (implementation === undefined || implementation !== recorder.real)
            return callWithCallback(recorder.fn, this, args, settle);
        let ofReal: { promise: unknown } | undefined;
        recorder.implementation = (): void => {
            recorder.implementation = implementation;
            ofReal = { promise: custom.apply(this, args) };
        };
        try {
            const ofStub = callWithCallback(recorder.fn, this, args, settle);
            return ofReal === undefined ? ofStub : ofReal.promise;
        } finally {
            recorder.implementation = implementation;
        }
    };
    defineHidden(recorder.fn, PROMISIFY, markSettle(twin, settle));
}
