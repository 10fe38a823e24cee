import fc from 'fast-check';
import { lines, migrated } from './project';

const BEFORE = lines(
    '/** @jest-environment node */',
    "import { run } from './app';",
    '',
    'const result = run(); // é 😀',
    '',
    '// About the clock.',
    "jest.mock('./clock', () => ({",
    '  __esModule: true,',
    '  default: () => 2, /* always */',
    '}));',
    '',
    'it(`keeps   this`, () => check( result ));',
);

const AFTER = lines(
    '/** @jest-environment node */',
    "import { Mock } from 'mockswap';",
    "import { run } from './app';",
    '',
    '// About the clock.',
    "Mock.module('./clock', {",
    '  default: () => 2, /* always */',
    '});',
    '',
    'const result = run(); // é 😀',
    '',
    'it(`keeps   this`, () => check( result ));',
);

const MANNERS: ((text: string) => string)[] = [
    text => text.replaceAll("'", '"'),
    text => text.replaceAll(';', ''),
    text => text.replaceAll('\n  ', '\n\t'),
    text => text.trimEnd(),
    text => `#!/usr/bin/env node\n${text}`,
    text => text.replaceAll('\n', '\r\n'),
    text => `\uFEFF${text}`,
];

describe('migrate', () => {
    it('keeps quotes, semicolons, indentation, line ends and a byte-order mark, in any combination', async () => {
        const keepsThem = fc.asyncProperty(fc.subarray(MANNERS), async manners => {
            const inManner = (text: string) => manners.reduce((result, change) => change(result), text);
            expect((await migrated(inManner(BEFORE), { name: 'a.spec.js' })).text).toBe(inManner(AFTER));
        });
        await fc.assert(keepsThem, { seed: 13, numRuns: 40, examples: [[[]], [MANNERS]] });
    }, 60_000);

    it('leaves mixed line ends as they are', async () => {
        const { text } = await migrated("import * as db from './db';\r\njest.mock('./db');\nrun();\r\n");
        expect(text).toBe(
            "import { Mock } from 'mockswap';\r\nimport * as db from './db';\r\nMock.module(db);\nrun();\r\n",
        );
    });

    it("keeps 'use strict' first", async () => {
        const { text } = await migrated(lines("'use strict';", "jest.mock('./db');"), { name: 'a.spec.js' });
        expect(text).toBe(lines("'use strict';", "const { Mock } = require('mockswap');", '', "Mock.module('./db');"));
    });

    it('escapes a path that it writes', async () => {
        const files = { "it's.ts": 'export const a = 1;' };
        const { text } = await migrated(lines("import './app';", 'jest.mock("./it\'s");'), { files });
        expect(text).toContain("import * as itS from './it\\'s';");
    });
});
