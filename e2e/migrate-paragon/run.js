const { cpSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { MigrationRig } = require('../migration-rig');

const rig = new MigrationRig(__dirname);
const paragon = join(__dirname, 'node_modules', '@openedx', 'paragon');
for (const part of ['src', 'lib', 'tokens', 'styles'])
    cpSync(join(paragon, part), join(rig.folder, part), { recursive: true });
// The icons are 2,300 files, which every spec would load one by one.
const icons = { entryPoints: [join(paragon, 'icons', 'index.js')], outfile: join(rig.folder, 'icons', 'index.js') };
buildSync({ ...icons, bundle: true, format: 'cjs', packages: 'external' });

const mocking = () =>
    ['src', 'lib']
        .flatMap(top => readdirSync(join(rig.folder, top), { recursive: true }).map(file => join(top, file)))
        .filter(file => /\.test\.[jt]sx?$/.test(file) && /^\s*jest\.mock\(/m.test(rig.read(file)));
const specs = mocking();
rig.check('21 specs mock a module', specs.length === 21, specs.join('\n'));

const presets = [['@babel/env', { targets: { node: 'current' } }], '@babel/react', '@babel/typescript'];
const config = JSON.stringify({
    testEnvironment: 'jsdom',
    testTimeout: 60_000,
    setupFilesAfterEnv: ['./src/setupTest.ts'],
    moduleNameMapper: { '\\.(s?css|svg)$': 'identity-obj-proxy' },
    transformIgnorePatterns: ['/node_modules/', '/icons/'],
    transform: { '\\.[jt]sx?$': ['babel-jest', { presets }] },
});

function runSpecs(code) {
    rig.write('jest.config.js', `const { withMockswap } = require('mockswap/config');\nmodule.exports = ${code};`);
    return rig.verdicts('jest/bin/jest.js', [
        '--ci',
        '-i',
        '--json',
        '-c',
        'jest.config.js',
        '--runTestsByPath',
        ...specs,
    ]);
}

const before = runSpecs(config);
const summary = rig.migrate('--write');
rig.check('each is converted whole', mocking().length === 0, summary.slice(summary.indexOf('Left as they are')));
rig.compare(before, runSpecs(`withMockswap(${config})`));
rig.finish();
