import type { Stub } from '../calls/stubs';
import type { AnyFunction } from '../reflection/functions';
import { type Key, quietly } from '../reflection/properties';
import type { ChainPoint } from './path';

type PromiseKey = 'then' | 'catch' | 'finally';

/** The stub of the longest pattern that leads to this link. */
function stubFor(link: ChainPoint): Stub | undefined {
    for (let at: ChainPoint | undefined = link; at !== undefined; at = at.parent) {
        const stub = at.path.existing('awaits')?.stubs.take([], at);
        if (stub !== undefined) return stub;
    }
    return undefined;
}

/**
 * Every link except the root has `then`. `catch` and `finally` are steps of some APIs, so they are a promise's only where
 * a stub says that the link is one.
 */
export function isPromiseKey(link: ChainPoint, key: Key): key is PromiseKey {
    if (link.parent === undefined) return false;
    return key === 'then' || ((key === 'catch' || key === 'finally') && quietly(() => stubFor(link)) !== undefined);
}

export function promiseMethod(link: ChainPoint, key: PromiseKey): AnyFunction {
    return (...handlers: unknown[]): unknown => {
        const promise = new Promise(resolve => resolve(stubFor(link)?.answer.run()));
        return (promise[key] as AnyFunction).apply(promise, handlers);
    };
}
