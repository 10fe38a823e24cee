import { recorderOf } from '../calls/recorder';
import { MisuseError, userFacing } from '../errors/errors';
import { ArgumentList } from '../match/argument-list';
import type { AnyFunction, Anything } from '../reflection/functions';
import { LABEL } from '../reflection/marks';
import { defineHidden, type Key } from '../reflection/properties';
import { isRunnersSpy } from '../reflection/runner-fakes';
import { print, printMember } from '../values/print';
import { argumentFilter, type Question, QUESTION } from '../verify/question';
import type { LookupType } from './handle-types';
import { assignedOver, findRecorder, type MockMembers } from './mock-members';
import { toBe, toEqual, toParameterMatcher } from './parameter-matchers';

const SET_UP: Record<LookupType, string> = {
    function: 'setupFunction',
    getter: 'setupProperty',
    setter: 'setupProperty',
    staticFunction: 'setupStaticFunction',
    staticGetter: 'setupStaticProperty',
    staticSetter: 'setupStaticProperty',
    constructorFunction: 'setupConstructor',
};

/** How often a runner's own mock was called. Of another function, nobody knows. */
function callCountOf(fn: AnyFunction): number {
    if (!isRunnersSpy(fn)) return Infinity;
    const { mock, calls } = fn as { mock?: { calls?: unknown[] }; calls?: { count?(): number } };
    return mock?.calls?.length ?? calls?.count?.() ?? Infinity;
}

/** A recorded function that was assigned over the member takes its place, unless all the calls came before it. */
function recordsOf(state: MockMembers, type: LookupType, key: Key): Pick<Question, 'recorder' | 'blindSpot'> {
    const own = findRecorder(state, type, key);
    const assigned = assignedOver(state, type, key);
    if (assigned === undefined) return { recorder: own };
    const seen = own?.history.list().length ?? 0;
    const successor = recorderOf(assigned);
    if (successor !== undefined)
        return { recorder: seen > 0 && successor.history.list().length === 0 ? own : successor };
    const isBoundCopy = '_isMockFunction' in assigned && assigned.name === `bound ${own?.fn.name}`;
    if (own === undefined || isBoundCopy || callCountOf(assigned) <= seen) return { recorder: own };
    const blindSpot =
        `${own.subject} was replaced by ${print(assigned)}, whose calls are not recorded.\n` +
        `Use ${SET_UP[type]}(${print(key)}, ...) instead, or assign a Mock.fn.`;
    return { recorder: own, blindSpot };
}

function ask(
    state: MockMembers,
    type: LookupType,
    key: Key,
    wanted: ArgumentList | undefined,
    strict: boolean,
): Question {
    const { recorder, blindSpot } = recordsOf(state, type, key);
    const isConstructor = type === 'constructorFunction';
    return {
        subject: recorder?.label ?? (isConstructor ? 'The constructor' : printMember(state.parts.name, key)),
        verb: recorder?.verb ?? 'called',
        recorder,
        blindSpot,
        setUp: `${SET_UP[type]}(${isConstructor ? '' : print(key)})`,
        // With no parameters given, every call matches.
        filter: wanted?.wanted.length ? argumentFilter(wanted) : undefined,
        strict,
    };
}

/** What `with*` and `setup*` return. It looks its member up only when it is asked. */
export function memberVerifier(
    state: MockMembers,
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
