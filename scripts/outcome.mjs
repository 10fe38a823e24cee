/**
 * What a job reports: `{ passed, failed, output }`. `passed` counts only a runner's tests;
 * `failed` also counts one for anything else that went wrong.
 */

const numberBefore = (word, text) => Number(new RegExp(`(\\d+) ${word}`).exec(text)?.[1] ?? 0);

/** The closing lines of each runner, and how to read them. What neither passed nor failed was skipped. */
const SUMMARIES = {
    jest: [
        /^Tests: +(.*?)(\d+) total$/gm,
        ([, text, total]) => [numberBefore('passed', text), numberBefore('failed', text), total],
    ],
    vitest: [
        /^ +Tests +(.*) \((\d+)\)$/gm,
        ([, text, total]) => [
            numberBefore('passed', text) + numberBefore('expected fail', text),
            numberBefore('failed', text),
            total,
        ],
    ],
    // With the "dots" reporter; "progress" repeats the line after each test.
    karma: [
        /: Executed (\d+) of (\d+)(.*)$/gm,
        ([, ran, total, text]) => [ran - numberBefore('FAILED', text), numberBefore('FAILED', text), total],
    ],
    jasmine: [
        /^(?:Ran \d+ of (\d+) specs?\n)?(\d+) specs?, (\d+) failures?(.*)$/gm,
        ([, all, ran, failed, text]) => [ran - failed - numberBefore('pending', text), failed, all ?? ran],
    ],
    mocha: [
        /^ +(\d+) passing \(.*\)(?:\n +(\d+) pending)?(?:\n +(\d+) failing)?$/gm,
        ([, passed, pending = 0, failed = 0]) => [passed, failed, Number(passed) + Number(pending) + Number(failed)],
    ],
    node: [
        /^[#ℹ] tests (\d+)\n. suites \d+\n. pass (\d+)\n. fail (\d+)$/gm,
        ([, total, passed, failed]) => [passed, failed, total],
    ],
    plain: [
        /^(\d+) passed, (\d+) failed$/gm,
        ([, passed, failed]) => [passed, failed, Number(passed) + Number(failed)],
    ],
};

/** The counts of each test run that closed in this output. */
function readSummaries(output) {
    return Object.values(SUMMARIES).flatMap(([pattern, read]) =>
        [...output.replaceAll('\r\n', '\n').matchAll(pattern)].map(match => {
            const [passed, failed, total] = read(match).map(Number);
            return { passed, failed, skipped: total - passed - failed };
        }),
    );
}

const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);

export function failure(output) {
    return { passed: 0, failed: 1, output };
}

/** The outcome of a command that runs no tests, such as tsc. */
export function checkOutcome({ code, output }) {
    return code === 0 ? { passed: 0, failed: 0, output: '' } : failure(output);
}

/**
 * The outcome of a command that runs tests. `passes` is the exact number that must pass, and
 * `knownFailures` lists the message of each test that must fail for a reason that is not ours.
 */
export function testOutcome({ code, output }, { passes, knownFailures = [] } = {}) {
    const runs = readSummaries(output);
    const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map(key => sum(runs, key));
    const known = knownFailures.length;
    const occurrences = message => output.split(message).length - 1;
    const isSeen = message => occurrences(message) >= knownFailures.filter(other => other === message).length;
    const problems = [
        (runs.length === 0 || runs.some(run => run.passed + run.failed === 0)) && 'A runner ran no test.',
        skipped > 0 && `Tests that did not run: ${skipped}.`,
        code !== 0 && failed === 0 && `It exited with ${code}.`,
        passes !== undefined && passed !== passes && `Exactly ${passes} must pass, but ${passed} did.`,
        (failed < known || !knownFailures.every(isSeen)) && 'The known failures are not as listed.',
    ].filter(Boolean);
    return {
        passed,
        failed: Math.max(failed - known, problems.length > 0 ? 1 : 0),
        output: [output, ...problems].join('\n'),
    };
}

/** Several outcomes as one, with the output of those that failed. */
export function combine(outcomes) {
    const output = outcomes.flatMap(outcome => (outcome.failed > 0 ? outcome.output : [])).join('\n');
    return { passed: sum(outcomes, 'passed'), failed: sum(outcomes, 'failed'), output };
}
