import { groupOf } from '../calls/group';
import { type Recorder, recorderOf } from '../calls/recorder';
import { describeStub } from '../calls/stubs';
import { userFacing } from '../values/errors';
import { counted, print } from '../values/print';
import { type Made, recordersIn, timeline } from './across-mocks';
import { annotated, listLines } from './call-list';

const MOST_LINES = 50;

function describeStubs(recorder: Recorder): string[] {
    const name = `${recorder.subject}${{ called: '', read: ' (get)', set: ' (set)', constructed: ' (new)' }[recorder.verb]}`;
    return recorder.stubs.list().map(stub => (stub.after ? describeStub(stub) : `${name}, ${describeStub(stub)}`));
}

function describeCall({ recorder, call }: Made): string {
    const result = call.outcome === 'running' ? 'is still running' : `${call.outcome} ${print(call.value)}`;
    const time = call.time === undefined ? '' : ` (${new Date(call.time).toISOString()})`;
    return annotated(`${recorder.printCall(call)} ${result}${time}`, call);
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
    const stubs = [...recorders, ...(group?.silentRecorders?.() ?? [])].flatMap(describeStubs);
    const calls = timeline(recorders);
    const name = recorderOf(mock)?.subject ?? group?.label;
    return [
        `${name} has ${counted(stubs.length, 'stub')} and ${counted(calls.length, 'call')}.`,
        ...(stubs.length > 0 ? ['Stubs:', listLines(stubs, String, 'stub', [], MOST_LINES)] : []),
        ...(calls.length > 0 ? ['Calls:', listLines(calls, describeCall, 'call', [calls.length - 1], MOST_LINES)] : []),
    ].join('\n');
});
