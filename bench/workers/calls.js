import assert from 'node:assert/strict';
import { libraries } from './libraries.js';
import { nanoseconds, serve, settledHeap } from './serve.js';

const FUNCTIONS = 50;
const CALLS = 1000;
const CREATED = 2000;
const ROUND_NANOSECONDS = 150e6;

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

/**
 * Repeats `batch` for a while, so that a round holds its share of garbage collection and of fresh memory. One batch
 * alone fits in the young heap, and shows only where the last collection happened to fall.
 */
function perBatch(batch, count) {
    let [time, batches, mocks] = [0, 0];
    for (; time < ROUND_NANOSECONDS; batches++) {
        release?.();
        time += nanoseconds(() => (mocks = batch()));
    }
    check(mocks, count);
    return time / batches;
}

function createAndCall() {
    const mocks = createAll();
    callAll(mocks);
    return mocks;
}

function callAndRead() {
    const mocks = createAndCall();
    for (const mock of mocks) assert.equal(callsOf(mock).length, CALLS);
    return mocks;
}

function createMany() {
    const mocks = [];
    let sum = 0;
    for (let made = 0; made < CREATED; made++) sum += (mocks[made] = create(next))[0](0, 'text');
    assert.equal(sum, CREATED);
    return mocks;
}

serve({
    call: () => perBatch(createAndCall, CALLS) / (FUNCTIONS * CALLS),
    callAndRead: () => perBatch(callAndRead, CALLS) / (FUNCTIONS * CALLS),
    create: () => perBatch(createMany, 1) / CREATED,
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
