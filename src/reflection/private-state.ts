import { isFunction, isNative } from './functions';
import { hasPrivateSyntax } from './private-syntax';
import { enumerableKeys, hasOwn, isEnumerable, isPlain, type Key, lineage, peek, Thrown } from './properties';

/** The prototypes of an object, short of the language's own. */
function userPrototypes(object: object): object[] {
    return lineage(object)
        .slice(1)
        .filter(prototype => !isNativePrototype(prototype));
}

function isNativePrototype(prototype: object): boolean {
    const constructor: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    return isFunction(constructor) && isNative(constructor);
}

const gettersByPrototype = new WeakMap<object, readonly Key[]>();

/** The names of the getters that an object has from its class. */
export function classGetters(object: object): readonly Key[] {
    if (isPlain(object)) return [];
    const nearest = Object.getPrototypeOf(object) as object;
    let keys = gettersByPrototype.get(nearest);
    if (keys === undefined) {
        const gettersOf = (prototype: object): Key[] =>
            Object.getOwnPropertyNames(prototype).filter(key => Object.getOwnPropertyDescriptor(prototype, key)?.get);
        gettersByPrototype.set(nearest, (keys = [...new Set(userPrototypes(object).flatMap(gettersOf))]));
    }
    return keys;
}

/**
 * The getters that show state which the object's properties don't hold: a `#private` field, or an entry of a WeakMap.
 * Such a getter throws, or finds nothing, on a look-alike that has the same properties.
 */
export function gettersOfPrivateState(object: object): readonly Key[] {
    const getters = classGetters(object);
    if (getters.length === 0) return getters;
    const lookAlike = Object.create(Object.getPrototypeOf(object) as object) as object;
    for (const key of enumerableKeys(object)) {
        Object.defineProperty(lookAlike, key, Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor);
    }
    return getters.filter(key => {
        if (isEnumerable(object, key)) return false;
        const value = peek(lookAlike, key);
        return value === undefined || value instanceof Thrown;
    });
}

/** Whether an instance has `#private` state, and neither a property nor a getter that shows anything of it. */
export function isAllPrivate(object: object): boolean {
    if (isPlain(object) || enumerableKeys(object).length > 0) return false;
    const usesPrivates = (prototype: object): boolean =>
        hasOwn(prototype, 'constructor') &&
        Object.values(Object.getOwnPropertyDescriptors(prototype)).some(
            ({ value }) => isFunction(value) && hasPrivateSyntax(value),
        );
    return userPrototypes(object).some(usesPrivates) && gettersOfPrivateState(object).length === 0;
}
