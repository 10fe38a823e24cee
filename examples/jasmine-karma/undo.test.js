// Jasmine can't mark a spec as meant to fail, so this runs such a spec apart and reads the results.
const assert = require('node:assert/strict');
const { join } = require('node:path');
const { it } = require('node:test');
const { Server, config } = require('karma');

it('undoes the swaps of a spec that throws, in a bundle with no plugin', async () => {
    const options = await config.parseConfig(
        join(__dirname, 'karma.conf.js'),
        {
            files: ['src/setup.ts', 'src/undo.failing.ts'].map(pattern => ({ pattern, type: 'js', watched: false })),
            client: { jasmine: { random: false } },
            reporters: [],
            logLevel: 'ERROR',
        },
        { promiseConfig: true, throwErrors: true },
    );
    options.webpack.plugins = [];

    const results = [];
    await new Promise((resolve, reject) => {
        const server = new Server(options, resolve);
        server.on('spec_complete', (_, { description, log }) => results.push([description, log[0]?.split('\n')[0]]));
        server.start().catch(reject);
    });

    assert.deepEqual(results, [
        ['swaps, and then throws', 'Error: on purpose'],
        ['has the real function back', undefined],
    ]);
});
