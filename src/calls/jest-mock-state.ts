import { MisuseError } from '../errors/errors';
import { INSPECT } from '../reflection/marks';
import { tagOf } from '../reflection/properties';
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

const VIEW = Symbol('view');

type ViewedState = MockState & { [VIEW]: JestView };

// Taken at load, since a test may spy on it. That of `Object` has our patch, and is slower.
const { defineProperty } = Reflect;

function getter(read: (view: JestView) => unknown, enumerable = true): PropertyDescriptor {
    return {
        enumerable,
        configurable: true,
        get(this: ViewedState): unknown {
            return read(this[VIEW]);
        },
    };
}

/** Every state has these same functions. With getters of its own, each would be a slow object that lives long. */
const MEMBERS: [PropertyKey, PropertyDescriptor][] = [
    ['results', getter(view => view.details().results)],
    ['contexts', getter(view => view.details().contexts)],
    ['instances', getter(view => view.details().instances)],
    ['invocationCallOrder', getter(view => view.details().invocationCallOrder)],
    ['lastCall', getter(({ calls }) => calls[calls.length - 1])],
    ['settledResults', getter(view => view.details().results.map(settled), false)],
    // Node would print each getter as [Getter].
    [INSPECT, getter(view => () => ({ ...view.state }), false)],
];

class JestView implements View {
    readonly calls: unknown[][];
    readonly state: MockState;
    /** Made when one of them is first read. Most checks read only `calls`. */
    private known: Details | undefined = undefined;
    private running: Map<Call, number> | undefined = undefined;

    constructor(private readonly history: History) {
        this.calls = history.argumentLists();
        this.state = { calls: this.calls } as MockState;
        defineProperty(this.state, VIEW, { value: this });
        for (const [key, member] of MEMBERS) defineProperty(this.state, key, member);
    }

    details(): Details {
        if (this.known !== undefined) return this.known;
        this.known = { results: [], contexts: [], instances: [], invocationCallOrder: [] };
        for (const call of this.history.list()) this.started(call);
        return this.known;
    }

    started(call: Call): void {
        if (this.known === undefined) return;
        const { results, contexts, instances, invocationCallOrder } = this.known;
        const at = results.length;
        if (call.outcome === 'running') (this.running ??= new Map()).set(call, at);
        results[at] = { type: TYPES[call.outcome], value: call.value } as MockResult<unknown>;
        contexts[at] = instances[at] = call.thisValue;
        invocationCallOrder[at] = call.order;
    }

    ended(call: Call): void {
        if (this.known === undefined) return;
        const { results, contexts, instances } = this.known;
        const at = this.running?.get(call);
        this.running?.delete(call);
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
