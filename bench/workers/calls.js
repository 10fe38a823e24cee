// One task of one library, in a new process and with no warm-up, since that is how tests run.
import assert from 'node:assert/strict';
import { libraries } from './libraries.js';
import { nanoseconds, settledHeap } from './serve.js';

const TESTS = 5000;
const FUNCTIONS = 50;
const CALLS = 1000;

const [library, task] = process.argv.slice(2);
const { create, callsOf } = await libraries[library]();
const next = number => number + 1;

function callAll(mocks) {
    let sum = 0;
    for (const [fn] of mocks) for (let number = 0; number < CALLS; number++) sum += fn(number, 'text');
    assert.equal(sum, (FUNCTIONS * CALLS * (CALLS + 1)) / 2);
}

function readAll(mocks) {
    for (const mock of mocks) assert.equal(callsOf(mock).length, CALLS);
    assert.deepEqual([...callsOf(mocks[0]).at(-1)], [CALLS - 1, 'text']);
}

const createAll = () => Array.from({ length: FUNCTIONS }, () => create(next));

/** The time of one `body`, which gives 1 if its answers were right. */
function perTest(body) {
    let passed = 0;
    const time = nanoseconds(() => {
        for (let done = 0; done < TESTS; done++) passed += body();
    });
    assert.equal(passed, TESTS);
    return time / TESTS;
}

/** The figures for a call alone and with its read come from the same calls, so they can't disagree. */
const tasks = {
    testWork: () => ({
        testWork: perTest(() => {
            const mock = create(next);
            const sum = mock[0](1, 'text') + mock[0](2, 'text') + mock[0](3, 'text');
            const calls = callsOf(mock);
            return Number(sum === 9 && calls.length === 3 && calls[2][0] === 3);
        }),
    }),
    create: () => ({ create: perTest(() => create(next)[0](0, 'text')) }),
    call() {
        const mocks = createAll();
        const call = nanoseconds(() => callAll(mocks)) / (FUNCTIONS * CALLS);
        return { call, callAndRead: call + nanoseconds(() => readAll(mocks)) / (FUNCTIONS * CALLS) };
    },
    async heap() {
        const mocks = createAll();
        const before = await settledHeap();
        const keptPerCall = async () => ((await settledHeap()) - before) / (FUNCTIONS * CALLS);
        callAll(mocks);
        const heap = await keptPerCall();
        readAll(mocks);
        const heapAfterRead = await keptPerCall();
        readAll(mocks);
        return { heap, heapAfterRead };
    },
};

console.log('result:', JSON.stringify(await tasks[task]()));
