import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { match, same } from '../support/checks.js';
import { write } from '../support/programs.js';

describe('a warning in a project with no transform', () => {
    const WARN = "const { Mock, reset, registerMock, proxyModule } = require('mockswap'); reset(Mock.create());";

    /** Runs a script in the folder `app`, below this package.json. */
    function run(script, manifest = '{}') {
        const main = write({ 'package.json': manifest, 'app/package.json': '{}', 'main.cjs': script });
        return spawnSync(process.execPath, [main], { cwd: join(dirname(main), 'app'), encoding: 'utf8' });
    }
    const printedBy = (script, manifest) => run(script, manifest).stderr;

    it('follows the nearest package.json that has the key', () => {
        same(printedBy(WARN, '\uFEFF{ "mockswap": { "warnings": "off" } }'), '');
        match(
            printedBy(WARN, '{ "mockswap": { "warnings": 1 } }'),
            /"warnings" in the "mockswap" key of .*package\.json must be/,
        );
    });

    it('is printed once for each cause, and not through the console', () => {
        const other = 'registerMock(proxyModule({}), 7);';
        const printed = printedBy(
            `console.warn = () => process.exit(1); ${WARN} ${other} reset(Mock.create()); ${other}`,
            '{ "mockswap": {} }',
        );
        same(printed.match(/^mockswap: .{29}/gm), [
            'mockswap: This call is ignored. reset()',
            'mockswap: This call is ignored. registe',
        ]);
    });

    it('goes to the console where the stream is closed', () => {
        const closed = "require('node:fs').closeSync(2);";
        match(
            run(
                `console.warn = text => require('node:fs').writeSync(1, text); require('mockswap'); ${closed} ${WARN}`,
                '{ "mockswap": {} }',
            ).stdout,
            /^mockswap: This call is ignored/,
        );
    });

    it('offers a line of code where there is no package.json at all', () => {
        const outside = "process.chdir(require('node:path').parse(process.cwd()).root);";
        match(printedBy(outside + WARN), /run this first: globalThis\.mockswapConfig/);
    });
});
