import { resolved } from '../calls/answers';
import type { Recorder } from '../calls/recorder';
import type { Kind } from '../mock/handle/member-table';
import { type AnyFunction, isAsync } from '../reflection/functions';
import type { Key } from '../reflection/properties';
import { takeNameAndLength } from '../reflection/resemblance';
import { type FakeOptions, withCache } from './cache';
import { isLoweredAsync } from './lowered-async';

/** One method, getter or setter under `@Fake`. Each instance makes a recorded function of its own from it. */
export interface FakedMember {
    readonly key: Key;
    readonly kind: Kind;
    readonly real: AnyFunction;
    readonly implementation: AnyFunction | undefined;
    readonly options: FakeOptions;
    /** Whether it was faked with its whole class, and so gives way to the `@Fake` of a subclass. */
    readonly isByClass?: boolean;
}

function promising(implementation: AnyFunction): AnyFunction {
    return function (this: unknown, ...args: unknown[]): Promise<unknown> {
        try {
            return resolved(implementation.apply(this, args));
        } catch (error) {
            return Promise.reject(error as Error);
        }
    };
}

export function fillRecorder(recorder: Recorder, member: FakedMember): void {
    const { real, implementation, options } = member;
    recorder.real = real;
    recorder.isAsync = member.kind === 'function' && (isAsync(real) || isLoweredAsync(real));
    takeNameAndLength(recorder.fn, real);
    if (implementation === undefined) return;
    const answer = options.cached ? withCache(implementation, options, recorder) : implementation;
    recorder.implementation = recorder.isAsync ? promising(answer) : answer;
}
