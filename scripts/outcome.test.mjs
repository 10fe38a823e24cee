import assert from 'node:assert/strict';
import { it } from 'node:test';
import { testOutcome } from './outcome.mjs';

function counts(output, code = 0, options = undefined) {
    const { passed, failed } = testOutcome({ code, output }, options);
    return [passed, failed];
}

it("adds up each runner's closing lines", () => {
    const closings = [
        'Tests:       2 failed, 3 passed, 5 total',
        '      Tests  2 failed | 2 passed | 1 expected fail (5)',
        'Chrome Headless 143 (Linux): Executed 5 of 5 (2 FAILED) (0.015 secs / 0.011 secs)',
        '5 specs, 2 failures',
        '  3 passing (4ms)\n  2 failing',
        '# tests 5\n# suites 0\n# pass 3\n# fail 2',
        'ℹ tests 5\nℹ suites 0\nℹ pass 3\nℹ fail 2',
        '3 passed, 2 failed',
    ];
    for (const closing of closings) assert.deepEqual(counts(closing, 1), [3, 2], closing);
    assert.deepEqual(counts(closings.join('\n'), 1), [24, 16]);
});

it('fails a job that skipped a test', () => {
    const closings = [
        'Tests:       1 skipped, 3 passed, 4 total',
        '      Tests  3 passed | 1 todo (4)',
        'Chrome Headless 143 (Linux): Executed 3 of 4 (skipped 1) SUCCESS (0.015 secs / 0.011 secs)',
        '4 specs, 0 failures, 1 pending spec',
        'Ran 3 of 4 specs\n3 specs, 0 failures',
        '  3 passing (4ms)\n  1 pending',
        '# tests 4\n# suites 0\n# pass 3\n# fail 0',
    ];
    for (const closing of closings) assert.deepEqual(counts(closing), [3, 1], closing);
});

it('fails a job in which a runner ran no test, or crashed after passing some', () => {
    assert.deepEqual(counts('nothing to do'), [0, 1]);
    assert.deepEqual(counts('3 specs, 0 failures\n  0 passing (0ms)'), [3, 1]);
    assert.deepEqual(counts('Tests:       3 passed, 3 total', 1), [3, 1]);
});

it('holds a job to its exact count and its known failures', () => {
    const options = { passes: 3, knownFailures: ['gone', 'gone'] };
    assert.deepEqual(counts('gone gone\nTests: 2 failed, 3 passed, 5 total', 1, options), [3, 0]);
    assert.deepEqual(counts('gone gone\nTests: 2 failed, 2 passed, 4 total', 1, options), [2, 1]);
    assert.deepEqual(counts('gone other\nTests: 2 failed, 3 passed, 5 total', 1, options), [3, 1]);
    assert.deepEqual(counts('gone gone\nTests: 3 failed, 3 passed, 6 total', 1, options), [3, 1]);
});
