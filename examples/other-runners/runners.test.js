// Runs each runner's script, and checks that both of its tests ran.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';

const SUMMARIES = { playwright: /2 passed \(/, rstest: /Tests +2 passed|"passedTests": 2,/, ava: /2 tests passed/ };

for (const [script, summary] of Object.entries(SUMMARIES)) {
    it(`passes in ${script}`, () => {
        const output = stripVTControlCharacters(execSync(`npm run ${script} 2>&1`, { encoding: 'utf8' }));
        assert.match(output, summary);
        assert.doesNotMatch(output, /mockswap: /);
    });
}
