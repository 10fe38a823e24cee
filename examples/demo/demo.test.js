import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';

it('passes its first check, explains the failure of its second, and undoes its swap', () => {
    const output = execFileSync(process.execPath, ['--import', 'mockswap/register', 'demo.js'], { encoding: 'utf8' });

    assert.match(output, /argument 2 \.subject is 'Good morning', wanted 'Good evening'/);
    assert.match(output, /The real hour is back: true/);
});
