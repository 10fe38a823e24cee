import { userFacing } from '../errors/errors';
import { checkFunction } from '../input/input-checks';
import { shared } from '../state/shared-state';
import { type Call, engine, type RecordedCall, toRecordedCall } from './call';

type Listener = (call: RecordedCall & { name: string }) => void;

const state = shared('listeners', () => ({ listeners: new Set<{ listener: Listener }>(), isReporting: false }));

function report(name: string, call: Call): void {
    // A listener may call a mock, or be one.
    if (state.isReporting) return;
    state.isReporting = true;
    try {
        for (const { listener } of [...state.listeners]) listener({ name, ...toRecordedCall(call) });
    } finally {
        state.isReporting = false;
    }
}

/**
 * Reports every call of every mock, as it returns or throws, until the function that it returns is called.
 *
 * @example
 * const stop = onCall(call => console.log(call.name, call.args));
 */
export const onCall = userFacing((listener: Listener): (() => void) => {
    checkFunction(listener, 'onCall', 'const stop = onCall(call => console.log(call.name, call.args))');
    const entry = { listener };
    state.listeners.add(entry);
    engine.report = report;
    return () => {
        state.listeners.delete(entry);
        if (state.listeners.size === 0) engine.report = undefined;
    };
});
