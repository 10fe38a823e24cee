import { type Key, peek } from '../reflection/properties';
import { propertySlot } from '../slots/property-slot';
import { shared } from '../state/shared-state';
import { importersSlot } from './live/importers';
import type { Target } from './target-type';

/** On the mock of `Mock.module`, and on all that forwards to it: its target. */
export const MOCKED_MODULE = Symbol.for('mockswap.mockedModule');

/** The mock behind each namespace that a host has made of one. */
export const mockedNamespaces = shared('mocked namespaces', () => new WeakMap<object, object>());

/** Importers read the mock's properties, or hear of each change. `has` makes an automatic member up. */
export function mockedModuleTarget(mock: object, has: (key: Key) => boolean): Target {
    return {
        isIndirect: true,
        isClosed: () => true,
        has,
        names: () => Object.keys(mock),
        read: key => peek(mock, key),
        slots: key => [...(typeof key === 'string' ? [importersSlot(mock, key)] : []), propertySlot(mock, key)],
    };
}
