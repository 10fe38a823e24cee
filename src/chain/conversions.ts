import type { Key } from '../reflection/properties';
import { promiseMethod } from './awaiting';
import type { ChainPoint } from './path';

/** The methods that turn an object into text. */
export const AS_TEXT: readonly Key[] = [Symbol.toPrimitive, 'toString', 'toLocaleString', 'toJSON'];

/**
 * What stands behind `then` or `toString` where a stub has made it a last step, but doesn't match this call. One more
 * link in its place would make `await` hang and `String()` throw.
 */
export function usualConversion({
    isProperty,
    parent,
    path,
}: ChainPoint): ((...args: unknown[]) => unknown) | undefined {
    if (!isProperty || parent === undefined || path.leadsToStub) return undefined;
    if (path.key === 'then') return promiseMethod(parent, path.key);
    return AS_TEXT.includes(path.key as Key) ? () => parent.label : undefined;
}
