import assert from 'node:assert/strict';
import { it } from 'node:test';
import { projectFor, runToPass, writeTestFile } from '../../matrix/harness/run.js';
import { bun, deno } from '../hosts.js';

const READER = `import fs, { existsSync } from 'node:fs';
import * as allOfFs from 'node:fs';
import { existsSync as withoutPrefix } from 'fs';
import { exists as required } from './reader.cjs';
export const read = () => [existsSync, fs.existsSync, allOfFs.existsSync, withoutPrefix, required].map(exists => exists('/no/such'));`;

const SPEC = `import fs from 'node:fs';
import * as allOfFs from 'node:fs';
import { swap } from 'mockswap';
import { scenario, sees } from './check';
import { read } from './reader';

const reaches = (target: typeof fs) => () => sees(read, () => swap(target, { existsSync: () => true }), Array(5).fill(true), Array(5).fill(false));
it(...scenario('default', reaches(fs)));
it(...scenario('namespace', reaches(allOfFs)));`;

for (const [name, host] of Object.entries({ Bun: bun, Deno: deno })) {
    it(`a swap on node:fs reaches each way to import it in ${name}`, async test => {
        const project = projectFor(test, host);
        project.write(
            'reader.cjs',
            "const { existsSync } = require('fs');\nexports.exists = file => existsSync(file);",
        );
        project.writeSource('reader', READER);
        writeTestFile(project, host, 'all.spec', SPEC);

        assert.deepEqual((await runToPass(project, host)).results, { default: 'yes', namespace: 'yes' });
    });
}
