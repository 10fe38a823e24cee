import { hasOwn, isEnumerable } from '../reflection/properties';

export function isIndex(key: PropertyKey): boolean {
    return typeof key === 'string' && String(Number(key) >>> 0) === key && key !== '4294967295';
}

/** What an array or a Set holds. All of an array's holes count as one `undefined`, since there may be billions. */
export function itemsOf(collection: Iterable<unknown>): unknown[] {
    if (!Array.isArray(collection)) return [...collection];
    const array = collection as unknown[];
    const items: unknown[] = [];
    for (let at = 0; at < array.length; at++) {
        const item = array[at];
        if (item === undefined && !hasOwn(array, at)) return [...indicesOf(array).map(at => array[at]), undefined];
        items[at] = item;
    }
    return items;
}

function indicesOf(array: unknown[]): number[] {
    return Object.keys(array).filter(isIndex).map(Number);
}

/** The enumerable keys of an array, but for its first `count` items, which must have no hole between them. */
export function keysAfter(array: unknown[], count: number): PropertyKey[] {
    const symbols = Object.getOwnPropertySymbols(array).filter(symbol => isEnumerable(array, symbol));
    return [...Object.keys(array).slice(count), ...symbols];
}
