import type { MisuseError } from '../errors/errors';
import { type Key, peek, tagOf } from '../reflection/properties';
import { cannotReplace } from './refusals';

/** Whether this is a member of a page's location, or the property that holds one. */
export function isPartOfLocation(object: object, key: Key): boolean {
    return tagOf(object) === 'Location' || (key === 'location' && tagOf(peek(object, key)) === 'Location');
}

/** Browsers and jsdom fix both a location's members and the property that holds it, so no swap can get around that. */
export function cannotReplaceLocation(key: Key): MisuseError {
    const method = key === 'assign' || key === 'replace' ? key : 'reload';
    return cannotReplace(
        key,
        'browsers and jsdom fix the location and its members, and assigning one would leave the page',
        `Catch the call where it is written: intercept(module, 'functionName', 'window.location.${method}')\n` +
            "To set the URL that code reads, use history.replaceState(null, '', '/path?query').",
    );
}
