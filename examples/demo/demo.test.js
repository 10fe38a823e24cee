const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { it } = require('node:test');

it('passes its first check, and explains the failure of its second', () => {
    const output = execFileSync(process.execPath, ['demo.js'], { cwd: __dirname, encoding: 'utf8' });

    assert.match(output, /argument 2 \.subject is 'Good morning', wanted 'Good evening'/);
});
