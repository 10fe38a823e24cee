import { MisuseError } from '../values/errors';
import { tagOf } from '../values/properties';
import { settlements } from './answers';
import type { Call } from './call';
import type { History, View } from './history';

/** One entry of `mock.results`. */
export type MockResult<R> =
    { type: 'return'; value: R } | { type: 'throw'; value: unknown } | { type: 'incomplete'; value: undefined };

/** A recorded function's `.mock`, as in Jest and Vitest. */
export interface MockState<Args = unknown[], R = unknown> {
    readonly calls: Args[];
    readonly results: MockResult<R>[];
    readonly contexts: unknown[];
    readonly instances: unknown[];
    readonly invocationCallOrder: number[];
    readonly lastCall: Args | undefined;
}

const TYPES = { running: 'incomplete', returned: 'return', threw: 'throw' } as const;

class JestView implements View {
    readonly state: MockState;
    private readonly running = new Map<Call, number>();

    constructor(history: History) {
        const calls = history.argumentLists();
        this.state = {
            calls,
            results: [],
            contexts: [],
            instances: [],
            invocationCallOrder: [],
            get lastCall(): unknown[] | undefined {
                return calls[calls.length - 1];
            },
        };
        Object.defineProperty(this.state, 'settledResults', { get: () => this.state.results.map(settled) });
        for (const call of history.list()) this.started(call);
    }

    started(call: Call): void {
        const { results, contexts, instances, invocationCallOrder } = this.state;
        const at = results.length;
        if (call.outcome === 'running') this.running.set(call, at);
        results[at] = { type: TYPES[call.outcome], value: call.value } as MockResult<unknown>;
        contexts[at] = instances[at] = call.thisValue;
        invocationCallOrder[at] = call.order;
    }

    ended(call: Call): void {
        const { results, contexts, instances } = this.state;
        const at = this.running.get(call);
        this.running.delete(call);
        if (at === undefined || at >= results.length) return;
        Object.assign(results[at] as object, { type: TYPES[call.outcome], value: call.value });
        contexts[at] = instances[at] = call.thisValue;
    }
}

/** What Vitest's `toHaveResolved` and its kin read. */
function settled({ type, value }: MockResult<unknown>): object {
    if (type !== 'return') return { type: type === 'throw' ? 'rejected' : type, value };
    const known = tagOf(value) === 'Promise' ? settlements.get(value as object) : { type: 'fulfilled', value };
    if (known !== undefined) return known;
    throw new MisuseError(
        'mockswap adds no handler to a promise that your code returned, since that would hide an unhandled rejection, ' +
            'so toHaveResolved and its kin cannot see how it settled.\n' +
            'Await the result instead: await expect(fn.mock.results[0].value).resolves.toEqual(wanted)',
    );
}

export function mockStateOf(history: History): MockState {
    return ((history.view ??= new JestView(history)) as JestView).state;
}
