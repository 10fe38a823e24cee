import type { Call } from '../calls/call';
import { groupOf } from '../calls/group';
import { notRecorded } from '../calls/recorded-function';
import { type Recorder, recorderOf } from '../calls/recorder';
import { isOpaque } from '../reflection/marks';

export interface TimelineEntry {
    readonly recorder: Recorder;
    readonly call: Call;
}

/** The calls of several recorded functions, oldest first. */
export function timeline(recorders: readonly Recorder[]): TimelineEntry[] {
    return [...new Set(recorders)]
        .flatMap(recorder => recorder.history.list().map(call => ({ recorder, call })))
        .sort((a, b) => a.call.order - b.call.order);
}

/** The recorded functions that a handle, a mock or one function consists of. */
export function recordersIn(value: unknown, who: string, example: string): Recorder[] {
    const group = groupOf(value);
    const recorder = recorderOf(value);
    // Each link of a chain knows its mock, but only the root is that mock.
    const isStep = recorder !== undefined && isOpaque(value as object) && group?.handle.mock !== value;
    if (group !== undefined && !isStep) return group.recorders();
    if (recorder === undefined) throw notRecorded(value, who, 'a handle, a mock or a recorded function', example);
    return [recorder];
}
