import { ArgumentList } from '../match/argument-list';
import { toBe, toEqual, toParameterMatcher } from '../match/parameter-matchers';
import { MisuseError, userFacing } from '../values/errors';
import type { Anything } from '../values/functions';
import { LABEL } from '../values/marks';
import { print, printMember } from '../values/print';
import { defineHidden, type Key } from '../values/properties';
import { argumentFilter, type Question, QUESTION } from '../verify/question';
import type { LookupType } from './handle-types';
import type { MockState } from './mock-state';

const SET_UP: Record<LookupType, string> = {
    function: 'setupFunction',
    getter: 'setupProperty',
    setter: 'setupProperty',
    staticFunction: 'setupStaticFunction',
    staticGetter: 'setupStaticProperty',
    staticSetter: 'setupStaticProperty',
    constructorFunction: 'setupConstructor',
};

function ask(
    state: MockState,
    type: LookupType,
    key: Key,
    wanted: ArgumentList | undefined,
    strict: boolean,
): Question {
    const recorder = state.find(type, key);
    const isConstructor = type === 'constructorFunction';
    return {
        subject: recorder?.subject ?? (isConstructor ? 'The constructor' : printMember(state.parts.name, key)),
        verb: recorder?.verb ?? 'called',
        recorder,
        setUp: `${SET_UP[type]}(${isConstructor ? '' : print(key)})`,
        // With no parameters given, every call matches.
        filter: wanted?.wanted.length ? argumentFilter(wanted) : undefined,
        strict,
    };
}

/** What `with*` and `setup*` return. It looks its member up only when it is asked. */
export function memberVerifier(
    state: MockState,
    type: LookupType,
    key: Key,
    wanted?: ArgumentList,
    strict = false,
): Anything {
    const narrow = (plain: typeof toBe): unknown =>
        userFacing((...args: unknown[]) => {
            if (wanted !== undefined)
                throw new MisuseError('This verifier has its parameters already. Start again from with*().');
            const matchers = args.map(given => toParameterMatcher(given, plain));
            return memberVerifier(state, type, key, new ArgumentList(matchers)) as unknown;
        });
    const verifier = {
        type,
        functionName: key,
        parameterMatchers: wanted?.wanted,
        strictCallCount: strict,
        getMock: () => state.handle,
        withParameters: narrow(toBe),
        withParametersEqualTo: narrow(toEqual),
        strict: (): unknown => memberVerifier(state, type, key, wanted, true),
    };
    defineHidden(verifier, QUESTION, () => ask(state, type, key, wanted, verifier.strictCallCount));
    defineHidden(verifier, LABEL, `[Verifier of ${printMember(state.parts.name, key)}]`);
    return verifier;
}
