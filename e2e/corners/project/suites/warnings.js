import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { same } from '../support/checks.js';
import { write } from '../support/programs.js';

describe('a warning in a project with no transform', () => {
    /** What a script prints that gives a warning in the folder `app`, below this package.json. */
    function printedUnder(manifest) {
        const script = "const { Mock, reset } = require('mockswap'); reset(Mock.create());";
        const main = write({ 'package.json': manifest, 'app/package.json': '{}', 'main.cjs': script });
        return spawnSync(process.execPath, [main], { cwd: join(dirname(main), 'app'), encoding: 'utf8' }).stderr;
    }

    it('follows the nearest package.json that has the key', () => {
        same(printedUnder('\uFEFF{ "mockswap": { "warnings": "off" } }'), '');
        same(
            /MisuseError: "warnings" in the "mockswap" key of .*\/package\.json must be/.test(
                printedUnder('{ "mockswap": { "warnings": 1 } }'),
            ),
            true,
        );
    });
});
