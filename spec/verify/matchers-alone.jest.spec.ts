import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repository, scratchProject } from '../scratch-project';

jest.setTimeout(120_000);

const TESTS = `
    describe('with a mock made in the describe', () => {
        const sent = Mock.create().setupFunction('send');
        it('has the matchers', () => expect(sent).wasNotCalled());
    });
    describe('with a mock made in each test', () => {
        for (const name of ['one', 'two']) it(name, () => expect(Mock.create().setupFunction('send')).wasNotCalled());
    });`;

describe('Mock.create registers the matchers with no runner entry', () => {
    const project = scratchProject();
    beforeAll(() => {
        symlinkSync(join(repository, 'node_modules'), project.path('node_modules'), 'junction');
        project.bundle('src/index.ts', 'mockswap.js');
        project.bundle('src/index.ts', 'mockswap.mjs');
    });

    it.each([true, false])('in Jest with injectGlobals: %s', injectGlobals => {
        project.write({
            'jest.config.json': JSON.stringify({ injectGlobals, transform: {}, roots: ['jest'] }),
            'jest/a.test.js': `const { describe, expect, it } = require('@jest/globals'), { Mock } = require('../mockswap.js');${TESTS}`,
        });
        const report = project.node('node_modules/jest/bin/jest.js', '--config=jest.config.json', '--json');
        expect(JSON.parse(report).numPassedTests).toBe(3);
    });

    it('in Vitest with no globals', () => {
        project.write({
            'vitest.config.mjs': "export default { cacheDir: '.cache', test: { include: ['vitest/*'] } };",
            'vitest/a.test.mjs': `import { describe, expect, it } from 'vitest'; import { Mock } from '../mockswap.mjs';${TESTS}`,
        });
        const report = project.node(
            'node_modules/vitest/vitest.mjs',
            'run',
            '--reporter=json',
            '--configLoader=native',
        );
        expect(JSON.parse(report).numPassedTests).toBe(3);
    });

    it('in Jasmine', () => {
        project.write({
            'jasmine.js': `
                require('jasmine-core').boot(require('jasmine-core'));
                const { Mock } = require('./mockswap.js');${TESTS}
                jasmine.getEnv().addReporter({ specDone: ({ status }) => console.log(status) });
                jasmine.getEnv().execute();`,
        });
        expect(project.node('jasmine.js')).toBe('passed\npassed\npassed');
    });
});
