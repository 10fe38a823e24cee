const { cpSync } = require('node:fs');
const { join } = require('node:path');
const { MigrationRig } = require('../migration-rig');

const rig = new MigrationRig(__dirname);
cpSync(join(__dirname, 'suite'), rig.folder, { recursive: true });

const JEST = 'jest/bin/jest.js';
const RUNS = {
    jest: {
        config: {
            testMatch: ['<rootDir>/jest/*.spec.*'],
            setupFilesAfterEnv: ['./jest/set-up.ts'],
            transform: { '\\.js$': 'babel-jest', '\\.ts$': ['ts-jest', { tsconfig: 'jest/tsconfig.json' }] },
        },
        run: config => rig.verdicts(JEST, ['--ci', '--runInBand', '--json', '-c', config]),
    },
    'jest-esm': {
        config: { roots: ['jest-esm'], testMatch: ['**/*.spec.mjs'], transform: {} },
        run: config => rig.verdicts(JEST, ['--ci', '-i', '--json', '-c', config], ['--experimental-vm-modules']),
    },
    'jest-automock': {
        config: { testMatch: ['<rootDir>/jest-automock/*.spec.js'], automock: true },
        run: config => rig.verdicts(JEST, ['--ci', '--runInBand', '--json', '-c', config]),
    },
    vitest: {
        config: { test: { include: ['vitest/*.spec.ts'], setupFiles: ['vitest/set-up.ts'] } },
        run: config => rig.verdicts('vitest/vitest.mjs', ['run', '--maxWorkers=1', '--reporter=json', '-c', config]),
    },
};

function runAll(wrap) {
    return Object.entries(RUNS).map(([name, { config, run }]) => {
        const code = `export default ${wrap}(${JSON.stringify(config)});`;
        rig.write(`${name}.config.mjs`, `import { withMockswap } from 'mockswap/config';\n${code}`);
        return run(`${name}.config.mjs`);
    });
}

const before = runAll('');
const summary = rig.migrate('--write');
const left = summary.match(/^\S+:\d+ {2}\S+$/gm).map(line => line.replace(/:\d+ /, ''));
const STAYS = ["jest/late-load.spec.js jest.doMock('../app/settings')"];
rig.check('only what must stay is left', String(left) === String(STAYS), summary);
const again = rig.migrate();
rig.check('a second run changes nothing', again.includes('Nothing to change'), again);
runAll('withMockswap').forEach((after, at) => rig.compare(before[at], after));
// It has Mock.module already, so there is no run before.
const byHand = { testMatch: ['<rootDir>/by-hand/*.spec.js'], setupFilesAfterEnv: ['./by-hand/set-up.js'] };
rig.write('by-hand.config.js', `module.exports = require('mockswap/config').withMockswap(${JSON.stringify(byHand)});`);
for (const [name, { status, why }] of RUNS.jest.run('by-hand.config.js')) rig.check(name, status === 'passed', why);

for (const project of ['jest', 'vitest']) {
    const { status, output } = rig.run('typescript/bin/tsc', ['-p', project]);
    rig.check(`the converted specs of ${project} type-check`, status === 0, output);
}
rig.finish();
