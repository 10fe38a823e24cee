const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { before, it } = require('node:test');

const DRAWS = join(__dirname, 'dist/draws.jsonl');

const COMMANDS = {
    Jest: ['jest/bin/jest.js', '--config=jest.config.js', '--runInBand'],
    Vitest: ['vitest/vitest.mjs', 'run'],
    Jasmine: ['jasmine/bin/jasmine.js', '--helper=jasmine-helper.js', '--random=false'],
};

/** What each test drew, by its name, in the order in which the tests ended. */
function drawsOf(runner, args, env) {
    const [bin, ...usual] = COMMANDS[runner];
    writeFileSync(DRAWS, '');
    const { stdout, stderr } = spawnSync(
        process.execPath,
        [join(__dirname, '../node_modules', bin), ...usual, ...args],
        {
            cwd: join(__dirname, 'seeds'),
            env: { ...process.env, MOCKSWAP_SEED: '', DRAWS, ...env },
            encoding: 'utf8',
        },
    );
    const lines = readFileSync(DRAWS, 'utf8').split('\n').filter(Boolean);
    assert.notEqual(lines.length, 0, stdout + stderr);
    return Object.fromEntries(lines.map(line => JSON.parse(line)));
}

const BOTH = ['a.spec.js', 'b.spec.js'];
let whole;

before(() => {
    whole = drawsOf('Jasmine', BOTH);
});

it('gives each test values of its own, unless it sets the seed', () => {
    assert.deepEqual(whole['a with a seed'], whole['b with a seed']);
    assert.equal(new Set(Object.values(whole).map(String)).size, 9);
});

const RUNS = [
    ['Jasmine', 'in a second run', 10, BOTH],
    ['Jasmine', 'alone', 1, [...BOTH, '--filter=b plain two']],
    ['Jasmine', 'in another order', 10, [...BOTH, '--random=true', '--seed=3']],
    ['Jasmine', 'on a shard', 5, ['b.spec.js']],
    ['Jest', 'alone', 1, ['b.spec.js', '-t', 'b plain two']],
    ['Jest', 'in another order', 10, ['--randomize', '--seed=3']],
    ['Jest', 'on a shard', 5, ['--shard=2/2']],
    ['Jest', 'concurrently', 10, [], { CONCURRENT: '1' }],
    ['Vitest', 'alone', 1, ['b.spec.js', '-t', 'b plain two']],
    ['Vitest', 'in another order', 10, ['--sequence.shuffle', '--sequence.seed=3']],
    ['Vitest', 'on a shard', 5, ['--shard=2/2']],
    ['Vitest', 'concurrently', 10, [], { CONCURRENT: '1' }],
];

for (const [runner, how, count, args, env] of RUNS) {
    it(`draws the same values under ${runner} ${how}`, () => {
        const draws = drawsOf(runner, args, env);
        const names = Object.keys(draws);
        assert.equal(names.length, count);
        assert.deepEqual(draws, Object.fromEntries(names.map(name => [name, whole[name]])));
        if (how === 'in another order') assert.notDeepEqual(names, Object.keys(whole));
    });
}

it('draws other values with MOCKSWAP_SEED, the same in each runner, unless fake.seed has spoken', () => {
    const [draws, ...others] = Object.keys(COMMANDS).map(runner =>
        drawsOf(runner, ['a.spec.js'], { MOCKSWAP_SEED: '5' }),
    );
    assert.deepEqual(others, [draws, draws]);
    assert.deepEqual(
        Object.keys(draws)
            .filter(name => String(draws[name]) === String(whole[name]))
            .sort(),
        ['a under a seed', 'a with a seed'],
    );
});
