import { GROUP } from '../../calls/group';
import type { Recorder } from '../../calls/recorder';
import { defineLookups, setUpMethods } from '../../compat/handle-members';
import type { IMocked } from '../../compat/handle-types';
import { userFacing, userFacingMethods } from '../../errors/errors';
import { DISPOSE } from '../../reflection/dispose';
import { type Anything } from '../../reflection/functions';
import { INSPECT, LABEL, STANDS_FOR } from '../../reflection/marks';
import { defineHidden } from '../../reflection/properties';
import type { MockState } from './mock-state';

/** Its methods are closures, so that they can be taken off it. */
export function createHandle(state: MockState): IMocked<Anything, Anything> {
    const { mock, instanceMembers, staticMembers, standsFor } = state.parts;
    const everything = (): Recorder[] => [...state.recorders(), ...state.silentRecorders()];
    const methods = userFacingMethods({
        clear: () => everything().forEach(recorder => recorder.clear()),
        reset: () => everything().forEach(recorder => recorder.reset()),
        restore: () => state.takeOff?.(),
    });
    const handle = { mock, mockConstructor: staticMembers.object, ...setUpMethods(state), ...methods };
    defineLookups(handle, state);
    Object.defineProperties(handle, {
        members: { get: () => [...new Set([...instanceMembers.keys(), ...staticMembers.keys()])] },
        instances: { get: userFacing(() => state.construction('instances') && state.instances()) },
    });
    const label = `[Handle of ${state.label}]`;
    defineHidden(handle, DISPOSE, methods.restore);
    defineHidden(handle, GROUP, state);
    defineHidden(handle, STANDS_FOR, standsFor ?? staticMembers.object);
    defineHidden(handle, LABEL, label);
    defineHidden(handle, INSPECT, () => label);
    return handle as Anything as IMocked<Anything, Anything>;
}
