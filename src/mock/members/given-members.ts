import { recorderOf } from '../../calls/recorder';
import { isAsync, isClass, isFunction } from '../../reflection/functions';
import { isOpaque } from '../../reflection/marks';
import { isAccessor, type Key } from '../../reflection/properties';
import type { MemberTable } from '../handle/member-table';

/** Makes one member of a partial, or of `overrides`, how the mock's member was created. */
export function giveMember(table: MemberTable, key: Key, given: PropertyDescriptor): void {
    const { get, set } = given;
    const value: unknown = given.value;
    if (isAccessor(given)) {
        const { getter, setter } = table.accessor(key, given);
        if (getter) getter.implementation = get;
        if (setter) setter.implementation = set;
    } else if (isFunction(value) && !isClass(value) && !isOpaque(value)) {
        // A recorded function that is given stays itself, unless it goes over a real one.
        const own = table.find('function', key)?.real === undefined ? recorderOf(value) : undefined;
        const recorder = table.method(key, own);
        if (own !== undefined) return;
        recorder.implementation = value;
        recorder.isAsync ||= isAsync(value);
    } else {
        const getter = table.find('getter', key);
        if (getter?.real === undefined) table.field(key, value);
        else getter.implementation = (): unknown => value;
    }
}
