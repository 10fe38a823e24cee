import { resolved } from '../calls/answers';
import type { Recorder } from '../calls/recorder';
import type { Kind } from '../mock/side';
import { type AnyFunction, isAsync, sourceOf } from '../values/functions';
import type { Key } from '../values/properties';
import { takeNameAndLength } from '../values/resemblance';
import { type FakeOptions, withCache } from './cache';

/** One method, getter or setter under `@Fake`. Each instance makes a recorded function of its own from it. */
export interface FakedMember {
    readonly key: Key;
    readonly kind: Kind;
    readonly real: AnyFunction;
    readonly implementation: AnyFunction | undefined;
    readonly options: FakeOptions;
}

/** What tsc, esbuild, SWC and Babel make of `async` for an older target. Babel's is `return _name.apply(…)`. */
const LOWERED_ASYNC =
    /^[^{]*\{[^{]*\b(__awaiter|__async|_async_?to_?generator)\d*\b|^[^{]*\{\s*return _\w+\.apply\(this, arguments\);?\s*\}$/i;

function answersWithPromise({ kind, real }: FakedMember): boolean {
    // Braces in the parameters would be taken for the body's.
    return (
        kind === 'function' && (isAsync(real) || LOWERED_ASYNC.test(sourceOf(real).replace(/\([^]*?\)\s*\{/, '() {')))
    );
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
    recorder.isAsync = answersWithPromise(member);
    takeNameAndLength(recorder.fn, real);
    if (implementation === undefined) return;
    const answer = options.cached ? withCache(implementation, options, recorder) : implementation;
    recorder.implementation = recorder.isAsync ? promising(answer) : answer;
}
