import { MisuseError } from '../errors/errors';
import type { Kind } from '../mock/handle/member-table';
import { type AnyFunction, isClass, isFunction, isNative } from '../reflection/functions';
import { asDeclared, membersOf } from '../reflection/members';
import { isConversion } from '../reflection/probed-names';
import { isAccessor, type Key, lineage } from '../reflection/properties';
import { printMember } from '../values/print';
import { dispatcherOf, memberBehind, perInstance } from './dispatchers';
import { declare } from './faked-instance';
import type { FakedMember } from './faked-member';

/** What one `@Fake(…)` was given. */
export type Faking = Omit<FakedMember, 'key' | 'kind' | 'real'>;

type Pair = { get?: AnyFunction | undefined; set?: AnyFunction | undefined };

/** The second argument of a standard decorator. */
export interface Context {
    readonly kind: string;
    readonly name: Key;
    readonly static?: boolean;
    addInitializer(initializer: (this: object) => void): void;
}

function faked(key: Key, kind: Kind, real: AnyFunction, faking: Faking): AnyFunction {
    return dispatcherOf({ key, kind, real, ...faking });
}

/**
 * One decorator covers an `accessor`, and as a legacy one a getter and its setter. An implementation that takes a
 * value is the setter's, and any other the getter's. The other half is recorded, and stays real.
 */
function fakedPair(key: Key, { get, set }: Pair, faking: Faking): Pair {
    const { implementation } = faking;
    const isForSetter = get === undefined || (set !== undefined && implementation?.length === 1);
    const half = (real: AnyFunction, isMeant: boolean): Faking =>
        isMeant || implementation === undefined ? faking : { implementation: real, options: {} };
    return {
        get: get && faked(key, 'getter', get, half(get, !isForSetter)),
        set: set && faked(key, 'setter', set, half(set, isForSetter)),
    };
}

function membersIn({ value, get, set }: PropertyDescriptor): FakedMember[] {
    return [value, get, set].flatMap(part => memberBehind(part) ?? []);
}

/** Declares the dispatchers in a descriptor, and returns the descriptor that should stand on `holder`. */
function settled(holder: object, descriptor: PropertyDescriptor): PropertyDescriptor {
    for (const member of membersIn(descriptor)) declare(holder, member);
    return memberBehind(descriptor.value) === undefined ? descriptor : perInstance(descriptor.value as AnyFunction);
}

const PLACES = 'Put it on a class, a method, a getter, a setter or an accessor';

function onField(key: Key): MisuseError {
    const name = printMember(undefined, key);
    return new MisuseError(
        `@Fake can't go on ${name}: it is a field, whose reads no code sees.\n${PLACES}: @Fake(generator) accessor ${name}`,
    );
}

/** A member's own `@Fake` wins over a class's, and a subclass's over its base's. */
function fakedByClass(key: Key, kind: Kind, present: AnyFunction | undefined, faking: Faking): AnyFunction | undefined {
    const member = memberBehind(present);
    if (present === undefined || (member !== undefined && !member.isByClass)) return present;
    // A setter answers nothing, so the class's generator is not for it.
    const implementation = kind === 'setter' ? undefined : faking.implementation;
    return faked(key, kind, member?.real ?? present, { ...faking, implementation, isByClass: true });
}

/** Inherited members too, so that `@Fake() class FakeUsers extends Users {}` runs nothing real. */
export function decorateClass(type: AnyFunction, faking: Faking): void {
    for (const holder of [type.prototype as object, type]) {
        for (const [key, { isOwn, ...descriptor }] of membersOf(holder)) {
            const { value, get, set } = descriptor as Pair & { value?: unknown };
            const first = value ?? get ?? set;
            if (!isFunction(first) || isClass(first) || isConversion(key) || (!isOwn && isNative(first))) continue;
            const parts = isAccessor(descriptor)
                ? { get: fakedByClass(key, 'getter', get, faking), set: fakedByClass(key, 'setter', set, faking) }
                : { value: fakedByClass(key, 'function', first, faking) };
            Object.defineProperty(holder, key, settled(holder, { ...descriptor, ...parts, configurable: true }));
        }
    }
}

export function decorateLegacy(holder: object, key: Key, descriptor: unknown, faking: Faking): PropertyDescriptor {
    if (typeof descriptor === 'number') throw new MisuseError(`@Fake can't go on a parameter.\n${PLACES}.`);
    const given = asDeclared(descriptor ?? {});
    if (isAccessor(given)) return settled(holder, { ...given, ...fakedPair(key, given, faking) });
    if (!isFunction(given.value)) throw onField(key);
    return settled(holder, { value: faked(key, 'function', given.value, faking) });
}

export function decorateStandard(value: unknown, context: Context, faking: Faking): unknown {
    const { kind, name: key } = context;
    if (kind === 'field') throw onField(key);
    const result =
        kind === 'accessor'
            ? fakedPair(key, value as Pair, faking)
            : faked(key, kind === 'method' ? 'function' : (kind as Kind), value as AnyFunction, faking);
    const dispatchers = isFunction(result) ? [result] : [result.get, result.set];
    let isSettled = false;
    // A standard decorator meets its class only now: as the class is defined, or as its first instance is made.
    context.addInitializer(function (): void {
        if (!isSettled) settle(context.static ? this : (Object.getPrototypeOf(this) as object), key, dispatchers);
        isSettled = true;
    });
    return result;
}

function settle(nearest: object, key: Key, dispatchers: readonly unknown[]): void {
    const members = dispatchers.map(memberBehind) as FakedMember[];
    for (const holder of lineage(nearest)) {
        const own = Object.getOwnPropertyDescriptor(holder, key);
        if (own === undefined || !membersIn(own).some(member => members.includes(member))) continue;
        Object.defineProperty(holder, key, settled(holder, own));
        return;
    }
    // It is private, or another decorator has wrapped it. Calls still reach it, and the handle has it.
    for (const member of members) declare(nearest, member);
}
