import { MisuseError } from '../errors/errors';
import { INSPECT } from '../reflection/marks';
import { defineHidden, tagOf } from '../reflection/properties';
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

type Details = Pick<MockState, 'results' | 'contexts' | 'instances' | 'invocationCallOrder'>;

class JestView implements View {
    readonly state: MockState;
    /** Made when one of them is first read. Most checks read only `calls`. */
    private details: Details | undefined = undefined;
    private readonly running = new Map<Call, number>();

    constructor(history: History) {
        const calls = history.argumentLists();
        const details = (): Details => {
            if (this.details !== undefined) return this.details;
            this.details = { results: [], contexts: [], instances: [], invocationCallOrder: [] };
            for (const call of history.list()) this.started(call);
            return this.details;
        };
        this.state = {
            calls,
            get results(): Details['results'] {
                return details().results;
            },
            get contexts(): unknown[] {
                return details().contexts;
            },
            get instances(): unknown[] {
                return details().instances;
            },
            get invocationCallOrder(): number[] {
                return details().invocationCallOrder;
            },
            get lastCall(): unknown[] | undefined {
                return calls[calls.length - 1];
            },
        };
        Object.defineProperty(this.state, 'settledResults', { get: () => details().results.map(settled) });
        // Node would print each getter as [Getter].
        defineHidden(this.state, INSPECT, () => ({ ...this.state }));
    }

    started(call: Call): void {
        if (this.details === undefined) return;
        const { results, contexts, instances, invocationCallOrder } = this.details;
        const at = results.length;
        if (call.outcome === 'running') this.running.set(call, at);
        results[at] = { type: TYPES[call.outcome], value: call.value } as MockResult<unknown>;
        contexts[at] = instances[at] = call.thisValue;
        invocationCallOrder[at] = call.order;
    }

    ended(call: Call): void {
        if (this.details === undefined) return;
        const { results, contexts, instances } = this.details;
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
