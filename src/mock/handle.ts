import { behavingLike, resolving, returning } from '../calls/answers';
import { GROUP } from '../calls/group';
import type { Recorder } from '../calls/recorder';
import { DISPOSE } from '../values/dispose';
import { userFacing, userFacingMethods } from '../values/errors';
import { type AnyFunction, type Anything, isFunction } from '../values/functions';
import { checkInput, type Rule } from '../values/input-checks';
import { INSPECT, LABEL, STANDS_FOR } from '../values/marks';
import { defineHidden, type Key } from '../values/properties';
import type { IMocked, LookupType } from './handle-types';
import { createLookup, defineCallLookup } from './lookups';
import { memberVerifier } from './member-verifier';
import type { MockState } from './mock-state';
import { checkOperator } from './operators';

const NAME: Rule = ["a member's name", value => ['string', 'symbol', 'number'].includes(typeof value)];

const TYPES = {
    instanceSide: { infix: '', function: 'function', getter: 'getter', setter: 'setter' },
    staticSide: { infix: 'Static', function: 'staticFunction', getter: 'staticGetter', setter: 'staticSetter' },
} as const;

const MEMBER_TYPES = Object.values(TYPES).flatMap(types => [types.function, types.getter, types.setter]);

/** The implementations that `functionReplacementLookup` shows. */
const setUpWith = new WeakMap<Recorder, unknown>();

function keyOf(name: unknown, who: string): Key {
    checkInput(name, NAME, who, `${who}('send')`);
    return typeof name === 'symbol' ? name : String(name);
}

/** What isn't a function counts as none, as in ts-mocking-bird. */
function answerWith(state: MockState, recorder: Recorder, given: unknown): void {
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
function memberMethods(state: MockState, sideName: keyof typeof TYPES): Record<string, AnyFunction> {
    const { infix, ...types } = TYPES[sideName];
    const side = state.parts[sideName];
    const setUp = (recorder: Recorder | undefined, implementation: unknown): void => {
        recorder?.clear();
        if (recorder !== undefined) answerWith(state, recorder, implementation);
    };
    const property = (key: Key, get: unknown, set: unknown): object => {
        const { getter, setter } = side.property(key);
        setUp(getter, get);
        setUp(setter, set);
        return { getter: verifier(types.getter, key), setter: verifier(types.setter, key) };
    };
    const verifier = (type: LookupType, key: Key): unknown => memberVerifier(state, type, key);
    const byKey: Record<string, (key: Key, first: unknown, second: unknown) => unknown> = {
        [`setup${infix}Function`](key, implementation) {
            setUp(side.method(key), implementation);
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

function replacementLookup(state: MockState): object {
    const lookupOf = (type: LookupType): object =>
        createLookup(
            () => state.recordersOf(type),
            recorder => setUpWith.get(recorder),
            (key, implementation) => {
                const recorder = state.find(type, key);
                if (recorder !== undefined) answerWith(state, recorder, implementation);
            },
        );
    const used = MEMBER_TYPES.filter(type => state.recordersOf(type).size > 0);
    return Object.fromEntries(used.map(type => [type, lookupOf(type)]));
}

/** Its methods are closures, so that they can be taken off it. */
export function createHandle(state: MockState): IMocked<Anything, Anything> {
    const { mock, instanceSide, staticSide, standsFor } = state.parts;
    const everything = (): Recorder[] => [...state.recorders(), ...state.silentRecorders()];
    const constructorVerifier = (): unknown => memberVerifier(state, 'constructorFunction', 'constructorFunction');
    const methods = userFacingMethods({
        setup(...operators: unknown[]): unknown {
            operators.forEach(checkOperator);
            for (const operator of operators) (operator as AnyFunction)(handle);
            return handle;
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
        ...memberMethods(state, 'instanceSide'),
        ...memberMethods(state, 'staticSide'),
        clear: () => everything().forEach(recorder => recorder.clear()),
        reset: () => everything().forEach(recorder => recorder.reset()),
        restore: () => state.takeOff?.(),
    });
    const handle = { mock, mockConstructor: staticSide.object, ...methods };
    for (const type of MEMBER_TYPES) defineCallLookup(handle, `${type}CallLookup`, () => state.recordersOf(type));
    defineCallLookup(handle, 'constructorCallLookup', () => state.recordersOf('constructorFunction'));
    Object.defineProperties(handle, {
        functionReplacementLookup: { get: () => replacementLookup(state), enumerable: true, configurable: true },
        members: { get: () => [...new Set([...instanceSide.keys(), ...staticSide.keys()])] },
        instances: { get: userFacing(() => state.construction('instances') && state.instances()) },
    });
    const label = `[Handle of ${state.label}]`;
    defineHidden(handle, DISPOSE, methods.restore);
    defineHidden(handle, GROUP, state);
    defineHidden(handle, STANDS_FOR, standsFor ?? staticSide.object);
    defineHidden(handle, LABEL, label);
    defineHidden(handle, INSPECT, () => label);
    return handle as Anything as IMocked<Anything, Anything>;
}
