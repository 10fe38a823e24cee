import { PROTOCOL } from '../calls/jest-protocol';
import { isProbed } from '../reflection/probed-names';
import { hasOwn, type Key } from '../reflection/properties';
import { AS_TEXT } from './conversions';
import type { Link } from './link';

/** Names that are no step unless a stub names them: what other code probes for, and Jest's protocol. */
export function isReserved(link: Link, key: Key): boolean {
    return isSpyProbe(link, key) || isProbed(key) || hasOwn(PROTOCOL, key) || key in Object.prototype;
}

/** Jest takes anything with `calls.all` for a Jasmine spy. */
function isSpyProbe(link: Link, key: Key): boolean {
    return key === 'all' && link.isProperty && link.path.key === 'calls';
}

/** What a link has under a reserved name. */
export function reservedValue(link: Link, key: Key): unknown {
    if (AS_TEXT.includes(key)) {
        // Printers read a function's name, and `Array.from` its length.
        if (link.path.key === 'name' || link.path.key === 'length') link.markAllProbed();
        const isLeftToStub = key === Symbol.toPrimitive && ['toString', 'valueOf'].some(name => link.isStep(name));
        return isLeftToStub ? undefined : () => link.label;
    }
    if (isSpyProbe(link, key)) link.markAllProbed();
    if (key === 'mock' || key === 'getMockName') link.forgetReadsOfTest();
    return Reflect.get(PROTOCOL, key, link.proxy);
}
