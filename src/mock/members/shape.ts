import { groupOf } from '../../calls/group';
import { isFunction } from '../../reflection/functions';
import { isOpaque } from '../../reflection/marks';
import { membersOf } from '../../reflection/members';
import { classNameOf, isAccessor, peek, tagOf, Thrown } from '../../reflection/properties';
import { isModuleOfExports, targetOf } from '../../replace/target';
import { isBuiltIn } from '../../values/kinds';

export type Shape = ReturnType<typeof membersOf>;

/** What there is to mock. A module's exports count as values, though compilers define them as getters. */
export function shapeOf(real: object): Shape {
    if (!isModuleOfExports(real)) return membersOf(real);
    const target = targetOf(real);
    const shape: Shape = new Map();
    for (const key of target.names()) {
        const value = target.read(key);
        if (!(value instanceof Thrown)) shape.set(key, { value, enumerable: true, isOwn: true });
    }
    return shape;
}

export function isMember(descriptor: PropertyDescriptor): boolean {
    return isAccessor(descriptor) || (isFunction(descriptor.value) && !isOpaque(descriptor.value));
}

/** What `deep` goes into. Arrays, dates, maps, promises and the language's other values stay real, as do mocks. */
export function isNested(value: unknown): value is object {
    return typeof value === 'object' && value !== null && !isOpaque(value) && !groupOf(value) && !isBuiltIn(value);
}

export function nameOf(real: object): string | undefined {
    if (isFunction(real)) {
        const name = peek(real, 'name');
        return typeof name === 'string' && name !== '' ? name : undefined;
    }
    // `console`, `Math` and `JSON` have no class, but a tag.
    return [classNameOf(real), tagOf(real)].find(name => name !== undefined && name !== 'Object' && name !== 'Module');
}
