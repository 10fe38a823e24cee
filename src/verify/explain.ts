import { settlements } from '../calls/answers';
import type { Call } from '../calls/call';
import { groupOf } from '../calls/group';
import { type Recorder, recorderOf } from '../calls/recorder';
import { describeStub } from '../calls/stubs';
import { userFacing } from '../errors/errors';
import { counted, print } from '../values/print';
import { annotated, listLines } from './call-list';
import { type TimelineEntry, recordersIn, timeline } from './timeline';

const MOST_LINES = 50;
const SUFFIXES = { called: '', read: ' (get)', set: ' (set)', constructed: ' (new)' };

function describeStubs(recorder: Recorder): string[] {
    const name = recorder.subject + SUFFIXES[recorder.verb];
    return recorder.stubs.list().map(stub => (stub.after ? describeStub(stub) : `${name}, ${describeStub(stub)}`));
}

function describeResult({ outcome, value }: Call): string {
    if (outcome === 'running') return 'is still running';
    const settlement = outcome === 'returned' ? settlements.get(value as object) : undefined;
    if (settlement === undefined) return `${outcome} ${print(value)}`;
    return `${settlement.type === 'fulfilled' ? 'resolved to' : 'rejected with'} ${print(settlement.value)}`;
}

function describeCall({ recorder, call }: TimelineEntry): string {
    const time = call.time === undefined ? '' : ` (${new Date(call.time).toISOString()})`;
    return annotated(`${recorder.printCall(call)} ${describeResult(call)}${time}`, call);
}

/**
 * A mock's stubs, its calls and their results, as text to read.
 *
 * @example
 * console.log(explain(users));
 */
export const explain = userFacing((mock: object | undefined): string => {
    const recorders = recordersIn(mock, 'explain', 'explain(users), or explain(users.mock.find)');
    const group = groupOf(mock);
    // One step of a chain knows its mock, but is not that mock.
    const isWhole = recorderOf(mock) === undefined || group?.handle.mock === mock;
    const stubs = [...recorders, ...((isWhole && group?.silentRecorders?.()) || [])].flatMap(describeStubs);
    const calls = timeline(recorders);
    const name = (recorderOf(mock)?.subject ?? group?.label)?.replace(/^the /, 'The ');
    return [
        `${name} has ${counted(stubs.length, 'stub')} and ${counted(calls.length, 'call')}.`,
        ...(stubs.length > 0 ? ['Stubs:', listLines(stubs, String, 'stub', [], MOST_LINES)] : []),
        ...(calls.length > 0 ? ['Calls:', listLines(calls, describeCall, 'call', [calls.length - 1], MOST_LINES)] : []),
    ].join('\n');
});
