import { membersOf } from '../mock/given-members';
import type { Kind } from '../mock/side';
import { MisuseError } from '../values/errors';
import { type AnyFunction, isClass, isFunction, isNative } from '../values/functions';
import { printMember } from '../values/print';
import { isConversion } from '../values/probed-names';
import { isAccessor, type Key, lineage } from '../values/properties';
import type { FakeOptions } from './cache';
import { dispatcherOf, memberBehind, perInstance } from './dispatchers';
import { declare } from './faked-instance';
import type { FakedMember } from './faked-member';

/** What one `@Fake(…)` was given. */
export interface Faking {
    readonly implementation: AnyFunction | undefined;
    readonly options: FakeOptions;
}

type Pair = { get?: AnyFunction | undefined; set?: AnyFunction | undefined };

/** The second argument of a standard decorator. */
export interface Context {
    readonly kind: string;
    readonly name: Key;
    readonly static?: boolean;
    addInitializer(initializer: (this: object) => void): void;
}

const NOTHING: Faking = { implementation: undefined, options: {} };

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

/** Declares the dispatchers in a descriptor, and returns the descriptor that should stand on `holder`. */
function settled(holder: object, descriptor: PropertyDescriptor): PropertyDescriptor {
    for (const part of [descriptor.value, descriptor.get, descriptor.set]) {
        const member = memberBehind(part);
        if (member !== undefined) declare(holder, member);
    }
    return memberBehind(descriptor.value) === undefined ? descriptor : perInstance(descriptor.value as AnyFunction);
}

function notAMember(key: unknown, kind: string): MisuseError {
    const name = printMember(undefined, key as Key);
    return new MisuseError(
        `@Fake can't go on ${name}: it is a ${kind}, whose reads no code sees.\n` +
            `Put it on a class, a method, a getter, a setter or an accessor: @Fake(generator) accessor ${name}`,
    );
}

/** Inherited members too, so that `@Fake() class FakeUsers extends Users {}` runs nothing real. */
export function decorateClass(type: AnyFunction, faking: Faking): void {
    for (const holder of [type.prototype as object, type]) {
        for (const [key, { isOwn, ...descriptor }] of membersOf(holder)) {
            const value: unknown = descriptor.value;
            const first: unknown = value ?? descriptor.get ?? descriptor.set;
            if (!isFunction(first) || isClass(first) || isConversion(key) || (!isOwn && isNative(first))) continue;
            // A member's own `@Fake` wins.
            const fake = (kind: Kind, real: AnyFunction | undefined, given: Faking): AnyFunction | undefined =>
                real && (memberBehind(real) ? real : faked(key, kind, real, given));
            const parts = isAccessor(descriptor)
                ? { get: fake('getter', descriptor.get, faking), set: fake('setter', descriptor.set, NOTHING) }
                : { value: fake('function', first, faking) };
            Object.defineProperty(holder, key, settled(holder, { ...descriptor, ...parts, configurable: true }));
        }
    }
}

export function decorateLegacy(holder: object, key: Key, descriptor: unknown, faking: Faking): PropertyDescriptor {
    const given = (descriptor ?? {}) as PropertyDescriptor;
    if (typeof descriptor === 'number') throw notAMember(key ?? 'constructor', 'parameter');
    if (isAccessor(given)) return settled(holder, { ...given, ...fakedPair(key, given, faking) });
    if (!isFunction(given.value)) throw notAMember(key, 'field');
    return settled(holder, { value: faked(key, 'function', given.value, faking) });
}

export function decorateStandard(value: unknown, context: Context, faking: Faking): unknown {
    const { kind, name: key } = context;
    if (kind === 'field') throw notAMember(key, 'field');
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
        if (![own?.value, own?.get, own?.set].some(part => members.includes(memberBehind(part) as FakedMember)))
            continue;
        Object.defineProperty(holder, key, settled(holder, own as PropertyDescriptor));
        return;
    }
    // It is private, or another decorator has wrapped it. Calls still reach it, and the handle has it.
    for (const member of members) declare(nearest, member);
}
