import assert from 'node:assert/strict';
import { libraries } from './libraries.js';
import { nanoseconds, serve, settledHeap } from './serve.js';

const FUNCTIONS = 50;
const CALLS = 1000;
const CREATED = 2000;

const { create, callsOf, release } = await libraries[process.argv[2]]();
const next = number => number + 1;

function callAll(mocks) {
    let sum = 0;
    for (const [fn] of mocks) for (let number = 0; number < CALLS; number++) sum += fn(number, 'text');
    assert.equal(sum, (FUNCTIONS * CALLS * (CALLS + 1)) / 2);
}

function check(mocks, count) {
    for (const mock of mocks) {
        assert.equal(callsOf(mock).length, count);
        assert.deepEqual([...callsOf(mock).at(-1)], [count - 1, 'text']);
    }
}

const createAll = () => Array.from({ length: FUNCTIONS }, () => create(next));

async function freshHeap() {
    release?.();
    return settledHeap();
}

serve({
    async call() {
        await freshHeap();
        const mocks = createAll();
        const time = nanoseconds(() => callAll(mocks));
        check(mocks, CALLS);
        return time / (FUNCTIONS * CALLS);
    },
    async callAndRead() {
        await freshHeap();
        const mocks = createAll();
        return nanoseconds(() => (callAll(mocks), check(mocks, CALLS))) / (FUNCTIONS * CALLS);
    },
    async create() {
        await freshHeap();
        const mocks = [];
        let sum = 0;
        const time = nanoseconds(() => {
            for (let made = 0; made < CREATED; made++) sum += (mocks[made] = create(next))[0](0, 'text');
        });
        assert.equal(sum, CREATED);
        check(mocks, 1);
        return time / CREATED;
    },
    async heap() {
        release?.();
        const mocks = createAll();
        const before = await settledHeap();
        callAll(mocks);
        const kept = (await settledHeap()) - before;
        check(mocks, CALLS);
        return kept / (FUNCTIONS * CALLS);
    },
});
