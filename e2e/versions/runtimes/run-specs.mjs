import jasmineCore from 'jasmine-core';

const env = jasmineCore.boot(jasmineCore).getEnv();
const counts = { passed: 0, failed: 0 };

function count({ fullName, status, failedExpectations }) {
    if (status === 'passed' && failedExpectations.length === 0) return void counts.passed++;
    counts.failed++;
    console.log(`${status}: ${fullName}`, ...failedExpectations.map(({ message }) => `\n    ${message}`));
}

env.addReporter({ specDone: count });
await import('mockswap/jasmine');
await import('./.tmp/specs.mjs');
const { overallStatus } = await env.execute();
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = overallStatus === 'passed' ? 0 : 1;
