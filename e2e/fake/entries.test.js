const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { it } = require('node:test');
const { buildSync } = require('esbuild');

/** All the code that importing and requiring an entry loads. */
function codeOf(entry) {
    const stdin = { contents: `import '${entry}'; require('${entry}');`, resolveDir: __dirname };
    return buildSync({ stdin, bundle: true, treeShaking: false, write: false }).outputFiles[0].text;
}

it('loads neither the generators nor the sampler with the main entry', () => {
    for (const trace of [/RandExp/, /MOCKSWAP_SEED/, /@Fake can't go on/]) {
        assert.match(codeOf('mockswap/fake'), trace);
        assert.doesNotMatch(codeOf('mockswap'), trace);
    }
});

it('repeats its values with no runner, and shares the seed between import and require', () => {
    const script = `import('mockswap/fake').then(({ fake }) => {
        const word = fake.pattern(/[a-z]{8}/);
        const first = word();
        require('mockswap/fake').fake.seed(42);
        console.log(first, word());
    })`;
    const run = MOCKSWAP_SEED =>
        execFileSync(process.execPath, ['-e', script], { cwd: __dirname, env: { MOCKSWAP_SEED }, encoding: 'utf8' });
    assert.match(run(''), /^[a-z]{8} yzxljfam\n$/);
    assert.equal(run(''), run(''));
    assert.notEqual(run('1'), run(''));
});
