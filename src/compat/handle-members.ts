import { behavingLike, resolving, returning } from '../calls/answers';
import type { Recorder } from '../calls/recorder';
import { userFacingMethods } from '../errors/errors';
import { checkInput, type Rule } from '../input/input-checks';
import { type AnyFunction, isFunction } from '../reflection/functions';
import type { Key } from '../reflection/properties';
import type { LookupType } from './handle-types';
import { createLookup, defineCallLookup } from './lookups';
import { memberVerifier } from './member-verifier';
import { findRecorder, type MockMembers, recordersOf } from './mock-members';
import { checkOperator } from './operators';

const NAME: Rule = ["a member's name", value => ['string', 'symbol', 'number'].includes(typeof value)];

const TYPES = {
    instanceMembers: { infix: '', function: 'function', getter: 'getter', setter: 'setter' },
    staticMembers: { infix: 'Static', function: 'staticFunction', getter: 'staticGetter', setter: 'staticSetter' },
} as const;

const MEMBER_TYPES = Object.values(TYPES).flatMap(types => [types.function, types.getter, types.setter]);

/** The implementations that `functionReplacementLookup` shows. */
const setUpWith = new WeakMap<Recorder, unknown>();

function keyOf(name: unknown, who: string): Key {
    checkInput(name, NAME, who, `${who}('send')`);
    return typeof name === 'symbol' ? name : String(name);
}

/** What isn't a function counts as none, as in ts-mocking-bird. */
function answerWith(state: MockMembers, recorder: Recorder, given: unknown): void {
    const implementation = isFunction(given) ? given : undefined;
    setUpWith.set(recorder, given);
    if (state.parts.isMadeBySetUp) {
        recorder.implementation = implementation;
        recorder.stubs.dropAlways();
    } else {
        const nothing = recorder.isAsync ? resolving([undefined]) : returning([undefined]);
        recorder.stubs.add({ answer: implementation ? behavingLike(implementation) : nothing });
    }
}

/** `setupFunction`, `withGetter` and the rest, or their `Static` twins. */
function memberMethods(state: MockMembers, tableName: keyof typeof TYPES): Record<string, AnyFunction> {
    const { infix, ...types } = TYPES[tableName];
    const table = state.parts[tableName];
    const setUp = (recorder: Recorder | undefined, implementation: unknown): void => {
        recorder?.clear();
        if (recorder !== undefined) answerWith(state, recorder, implementation);
    };
    const property = (key: Key, get: unknown, set: unknown): object => {
        const { getter, setter } = table.property(key);
        setUp(getter, get);
        setUp(setter, set);
        return { getter: verifier(types.getter, key), setter: verifier(types.setter, key) };
    };
    const verifier = (type: LookupType, key: Key): unknown => memberVerifier(state, type, key);
    const byKey: Record<string, (key: Key, first: unknown, second: unknown) => unknown> = {
        [`setup${infix}Function`](key, implementation) {
            setUp(table.method(key), implementation);
            return verifier(types.function, key);
        },
        [`setup${infix}Property`]: (key, value) => property(key, () => value, undefined),
        [`define${infix}Property`]: property,
        [`with${infix}Function`]: key => verifier(types.function, key),
        [`with${infix}Getter`]: key => verifier(types.getter, key),
        [`with${infix}Setter`]: key => verifier(types.setter, key),
    };
    return Object.fromEntries(
        Object.entries(byKey).map(([who, method]) => [
            who,
            (name: unknown, first: unknown, second: unknown) => method(keyOf(name, who), first, second),
        ]),
    );
}

function replacementLookup(state: MockMembers): object {
    const lookupOf = (type: LookupType): object =>
        createLookup(
            () => recordersOf(state, type),
            recorder => setUpWith.get(recorder),
            (key, implementation) => {
                const recorder = findRecorder(state, type, key);
                if (recorder !== undefined) answerWith(state, recorder, implementation);
            },
        );
    const used = MEMBER_TYPES.filter(type => recordersOf(state, type).size > 0);
    return Object.fromEntries(used.map(type => [type, lookupOf(type)]));
}

/** A handle's `setup*`, `define*` and `with*` methods. */
export function setUpMethods(state: MockMembers): Record<string, AnyFunction> {
    const constructorVerifier = (): unknown => memberVerifier(state, 'constructorFunction', 'constructorFunction');
    return userFacingMethods({
        setup(...operators: unknown[]): unknown {
            operators.forEach(checkOperator);
            for (const operator of operators) (operator as AnyFunction)(state.handle);
            return state.handle;
        },
        setupConstructor(): unknown {
            state.construction('setupConstructor()').clear();
            state.isConstructorSetUp = true;
            return constructorVerifier();
        },
        withConstructor(): unknown {
            state.construction('withConstructor()');
            return constructorVerifier();
        },
        ...memberMethods(state, 'instanceMembers'),
        ...memberMethods(state, 'staticMembers'),
    });
}

/** Gives a handle `functionCallLookup` and its kin. */
export function defineLookups(handle: object, state: MockMembers): void {
    for (const type of MEMBER_TYPES) defineCallLookup(handle, `${type}CallLookup`, () => recordersOf(state, type));
    defineCallLookup(handle, 'constructorCallLookup', () => recordersOf(state, 'constructorFunction'));
    Object.defineProperty(handle, 'functionReplacementLookup', {
        get: () => replacementLookup(state),
        enumerable: true,
        configurable: true,
    });
}
