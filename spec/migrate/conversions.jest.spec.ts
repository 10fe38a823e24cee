import { type Files, lines, migrated } from './project';

const OURS = "import { Mock } from 'mockswap';";
const ABSENT = '{ automatic: false }';

/** The converted lines of a JavaScript spec that imports `run`, without those two imports. */
async function converted(code: string[], files: Files = {}) {
    const head = "import { run } from './app';";
    const { text } = await migrated(lines(head, ...code), { name: 'a.spec.js', files });
    return text.split('\n').filter(line => ![OURS, head, ''].includes(line));
}

describe('migrate, on an automatic mock', () => {
    it('loads nothing where the source shows all exports, and names the module by a new import', async () => {
        const { text } = await migrated(lines("import { run } from './app';", '', "jest.mock('./db');"));
        expect(text).toBe(
            lines(OURS, "import { run } from './app';", "import * as db from './db';", '', 'Mock.module(db);'),
        );
    });

    it('reuses an import of the whole module', async () => {
        const { text } = await migrated(lines("import * as data from './db';", "vi.mock('./db.js');"));
        expect(text).toBe(lines(OURS, "import * as data from './db';", 'Mock.module(data);'));
    });

    it('finds other names where the file has db and Mock already', async () => {
        const { text } = await migrated(
            lines("import { type Mock, vi } from 'vitest';", "vi.mock('./db');", 'const db: Mock = vi.fn();'),
        );
        expect(text).toContain("import { Mock as Mockswap } from 'mockswap';");
        expect(text).toContain("import * as dbModule from './db';");
        expect(text).toContain('Mockswap.module(dbModule);');
    });

    it.each(['./pool', 'driver', 'node:fs'])('takes the shape of the real %s, which no source shows', async name => {
        expect(await converted([`jest.mock('${name}');`])).toEqual([
            `Mock.module('${name}', real => Mock.of(real, { deep: true }));`,
        ]);
    });

    it('empties arrays, as the runners do', async () => {
        expect(await converted(["jest.mock('./list');"], { 'list.ts': 'export const names = [1];' })).toEqual([
            "Mock.module('./list', { names: [] });",
        ]);
    });

    it('calls through for spy: true', async () => {
        expect(await converted(["vi.mock('./db', { spy: true });"])).toEqual([
            "Mock.module('./db', real => Mock.of(real, { deep: true, callThrough: true }));",
        ]);
    });

    it('takes a file in __mocks__', async () => {
        const files = { '__mocks__/db.js': 'export const query = () => 1;', '__mocks__/driver.js': '' };
        expect(await converted(["jest.mock('./db');", "jest.mock('driver');"], files)).toEqual([
            "import * as dbMock from './__mocks__/db';",
            `Mock.module('./db', () => dbMock, ${ABSENT});`,
            `Mock.module('driver', () => jest.requireActual('./__mocks__/driver'), ${ABSENT});`,
        ]);
    });

    describe('whose state one test may leave for the next', () => {
        const callFor = async (code: string[], files?: Files) =>
            (await converted(["import { query } from './db';", "jest.mock('./db');", ...code], files))[1];
        const [stubs, checks, runs] = ['query.mockReturnValue(1)', 'expect(query).toHaveBeenCalled()', 'run()'].map(
            body => `it('x', () => { ${body}; });`,
        ) as [string, string, string];

        it.each([
            ['a stub', [stubs, runs]],
            ['a stub made through a variable', ['const fake = query;', stubs.replace('query', 'fake'), runs]],
            ['a stub, where only calls are cleared', ['beforeEach(() => jest.clearAllMocks());', stubs, runs]],
            ['a stub, which the next test uses before its own', [stubs, stubs.replace('query', 'run(); query')]],
            ['a stub, which a hook uses before the next test', ['beforeEach(() => run());', stubs, stubs]],
            [
                'a stub, which a hook uses before it resets',
                ['beforeEach(() => { run(); jest.resetAllMocks(); });', stubs, runs],
            ],
            ['calls', [runs, checks]],
            ['calls, from one row of a table to the next', [checks.replace('it(', 'it.each([1, 2])(')]],
        ])('gives members that keep %s', async (_, code) => {
            expect(await callFor(code)).toBe("Mock.module('./db', { query: Mock.fn() });");
        });

        it.each([
            ['the stub is in the last test', [runs, stubs]],
            ['each test stubs for itself', [stubs, stubs]],
            ['each test stubs before it runs', [stubs, stubs.replace('(1)', '(run.length); run()')]],
            ['a hook stubs', ['beforeEach(() => query.mockReturnValue(1));', runs, runs]],
            ['a hook resets', ['beforeEach(() => jest.resetAllMocks());', stubs, checks]],
        ])('gives none where %s', async (_, code) => {
            expect(await callFor(code)).toBe("Mock.module('./db');");
        });

        it('gives none where the config resets', async () => {
            const files = { 'jest.config.js': 'module.exports = { resetMocks: true };' };
            expect(await callFor([stubs, checks], files)).toBe("Mock.module('./db');");
        });
    });
});

describe('migrate, on a factory', () => {
    it.each([
        [
            'keeps absent what it left out',
            "jest.mock('./db', () => ({ query: jest.fn() }));",
            `Mock.module('./db', { query: jest.fn() }, ${ABSENT});`,
        ],
        [
            'drops __esModule, and a name that the module lacks',
            "jest.mock('./clock', () => ({ __esModule: true, default: () => 2, gone: 1 }));",
            "Mock.module('./clock', { default: () => 2 });",
        ],
        [
            'gives a bare function as the default',
            "jest.mock('./clock', () => () => 2);",
            "Mock.module('./clock', { default: () => 2 });",
        ],
        [
            'stays a function where it uses an import',
            "vi.mock('./db', () => ({ query: run }));",
            `Mock.module('./db', () => ({ query: run }), ${ABSENT});`,
        ],
        [
            'takes requireActual as its parameter',
            "jest.mock('./db', () => ({ ...jest.requireActual('./db'), LIMIT: 1 }));",
            "Mock.module('./db', real => ({ ...real, LIMIT: 1 }));",
        ],
        [
            'takes importActual as its parameter',
            "vi.mock('./db', async () => ({ ...(await vi.importActual('./db')), LIMIT: 1 }));",
            "Mock.module('./db', real => ({ ...real, LIMIT: 1 }));",
        ],
        [
            'takes importOriginal as its parameter',
            "vi.mock('./db', async load => ({ ...(await load()), LIMIT: 1 }));",
            "Mock.module('./db', real => ({ ...real, LIMIT: 1 }));",
        ],
        [
            'needs no virtual: true',
            "jest.mock('vscode', () => ({ window: {} }), { virtual: true });",
            `Mock.module('vscode', { window: {} }, ${ABSENT});`,
        ],
        ['gives no members for an empty one', "jest.mock('./db', () => {});", `Mock.module('./db', {}, ${ABSENT});`],
    ])('%s', async (_, before, after) => {
        expect(await converted([before])).toEqual([after]);
    });

    it('gives no members for one that returns undefined', async () => {
        expect(await converted(["jest.mock('./db', () => undefined);"])).toEqual([
            `Mock.module('./db', {}, ${ABSENT});`,
        ]);
    });

    it('keeps a name that the module lacks if other code imports it, or a variable would be left unused', async () => {
        const call = "('./db', () => { const local = 1; return { local, old: 2 }; }";
        const { text } = await migrated(`vi.mock${call});`, { files: { 'old.js': "import { old } from './db';" } });
        expect(text).toContain(`Mock.module${call}, ${ABSENT});`);
    });

    it('gives a default import the whole result, as Babel does with no __esModule', async () => {
        const [, call] = await converted([
            "import driver from 'driver';",
            "jest.mock('driver', () => ({ default: 1, a: 2 }));",
        ]);
        expect(call).toContain('(members => ({ ...members, default: members }))({ default: 1, a: 2 })');
    });

    it.each([
        ['no default', 'export const use = () => 1;'],
        ['a function as its default', 'export const use = () => 1; export default use;'],
    ])("gives the test's own default import the whole result, where the module has %s", async (_, source) => {
        const [, call] = await converted(
            ["import hooks from './hooks';", "jest.mock('./hooks', () => ({ use: 2 }));"],
            {
                'hooks.js': source,
            },
        );
        expect(call).toContain('(members => ({ ...members, default: members }))({ use: 2 })');
        expect(call).toContain(ABSENT);
    });

    it('keeps a name that the module lacks if the test uses it', async () => {
        expect(
            await converted([
                "import { extra } from './db';",
                "vi.mock('./db', async load => ({ ...(await load()), extra: 1 }));",
            ]),
        ).toContain(`Mock.module('./db', real => ({ ...real, extra: 1 }), ${ABSENT});`);
    });

    it('makes plain variables of vi.hoisted, and drops an import of vi that is no longer used', async () => {
        const { text } = await migrated(
            lines(
                "import { it, vi } from 'vitest';",
                'const { query } = vi.hoisted(() => ({ query: () => 1 }));',
                "vi.mock('./db', () => ({ query }));",
            ),
            { name: 'a.spec.js' },
        );
        expect(text).toBe(
            lines(
                "import { it } from 'vitest';",
                OURS,
                'const query = () => 1;',
                `Mock.module('./db', { query }, ${ABSENT});`,
            ),
        );
    });

    it('converts unstable_mockModule', async () => {
        const { text } = await migrated(
            lines("jest.unstable_mockModule('./clock.js', () => ({ default: () => 2 }));", "await import('./app.js');"),
            { name: 'a.spec.mjs' },
        );
        expect(text).toBe(
            lines(OURS, '', "Mock.module('./clock.js', { default: () => 2 });", "await import('./app.js');"),
        );
    });

    it('takes the real module that a test has imported for unstable_mockModule as its parameter', async () => {
        const before = lines(
            "const actual = await import('./db.js');",
            "jest.unstable_mockModule('./db.js', () => ({ ...actual, LIMIT: 1 }));",
        );
        const { text } = await migrated(before, { name: 'a.spec.mjs' });
        expect(text).toBe(lines(OURS, '', "Mock.module('./db.js', actual => ({ ...actual, LIMIT: 1 }));"));
    });

    it('converts one that calls a helper, unless the helper is async', async () => {
        const files = { 'fakes.js': 'export const now = () => ({}); export const later = async () => ({});' };
        const code = [
            "import { later, now } from './fakes';",
            "vi.mock('./db', async () => now());",
            "vi.mock('./pool', () => later());",
        ];
        expect((await converted(code, files)).slice(1)).toEqual([
            `Mock.module('./db', () => now(), ${ABSENT});`,
            code[2],
        ]);
    });

    it('removes one for a file that does not exist and that nothing imports', async () => {
        const { text, stdout } = await migrated(lines("vi.mock('./a', () => ({ b: vi.fn() }));", 'run();'));
        expect(text).toBe(lines('run();'));
        expect(stdout).toContain('1 call removed that had no effect');
    });

    it.each([
        ["require('./app').run()", 'Mock.module'],
        ["expect(require('./db').query).toHaveBeenCalledTimes(1)", 'jest.mock('],
    ])('under resetModules, where a test does %s, writes %s', async (body, start) => {
        const [call] = await converted([
            "jest.mock('./db', () => ({ query: jest.fn() }));",
            `it('x', () => { jest.resetModules(); ${body}; });`,
        ]);
        expect(call?.slice(0, start.length)).toBe(start);
    });

    it('makes requireMock a plain load', async () => {
        expect(await converted(["jest.mock('./db');", "const db = jest.requireMock('./db');"])).toEqual([
            "Mock.module('./db');",
            "const db = require('./db');",
        ]);
    });
});

describe('migrate, on the order of lines', () => {
    it('moves a call, with its comment, above a line that uses an import', async () => {
        const { text } = await migrated(
            lines(
                "import { run } from './app';",
                '',
                'const result = run();',
                '',
                '// No rows.',
                "jest.mock('./db');",
                "jest.mock('./clock');",
                '',
                'check(result);',
            ),
            { name: 'a.spec.js' },
        );
        expect(text).toBe(
            lines(
                OURS,
                "import { run } from './app';",
                '',
                '// No rows.',
                "Mock.module('./db');",
                "Mock.module('./clock');",
                '',
                'const result = run();',
                '',
                'check(result);',
            ),
        );
    });

    it('moves a vi.mock out of a block, to below the new imports', async () => {
        const { text } = await migrated(lines("import './app';", "describe('x', () => {", "  vi.mock('./db');", '});'));
        expect(text).toBe(
            lines(
                OURS,
                "import './app';",
                "import * as db from './db';",
                'Mock.module(db);',
                '',
                "describe('x', () => {",
                '});',
            ),
        );
    });

    it('moves a call below a variable that its factory reads', async () => {
        expect(
            await converted([
                "jest.mock('./clock', () => ({ __esModule: true, default: mockNow }));",
                'const mockNow = () => 2;',
            ]),
        ).toEqual(['const mockNow = () => 2;', "Mock.module('./clock', () => ({ default: mockNow }));"]);
    });

    it('writes require in a CommonJS file, and splits a chain', async () => {
        const { text } = await migrated(lines("const db = require('./db');", "jest.mock('./db').mock('./clock');"), {
            name: 'a.spec.js',
        });
        expect(text).toBe(
            lines(
                "const { Mock } = require('mockswap');",
                "const db = require('./db');",
                'Mock.module(db);',
                "Mock.module('./clock');",
            ),
        );
    });
});

describe('migrate, on ts-mocking-bird', () => {
    it('changes its imports to ours', async () => {
        const { text } = await migrated(
            lines('import { Mock, setupFunction } from "@morgan-stanley/ts-mocking-bird";'),
        );
        expect(text).toBe(lines('import { Mock, setupFunction } from "mockswap";'));
    });
});

describe('migrate, on what it cannot convert', () => {
    it.each([
        [
            "it('x', () => { jest.doMock('./db'); });",
            "jest.doMock('./db')",
            "It is not a statement at the file's top level",
        ],
        ['jest.mock(name);', 'jest.mock(…)', 'The name of its module is computed.'],
        ["vi.mock('./gone', () => ({})); import('./gone');", "vi.mock('./gone')", 'There is no such file'],
        [
            "jest.mock('./db'); it('x', () => jest.unmock('./db'));",
            "jest.mock('./db')",
            'Line 2 calls jest.unmock on the same module',
        ],
        [
            "vi.mock('./db', async () => ({ LIMIT: await count() }));",
            "vi.mock('./db')",
            'Its factory awaits more than modules.',
        ],
        ["jest.mock('./db', () => { throw new Error('no'); });", "jest.mock('./db')", 'Its factory throws'],
        ["vi.mock('./db'); require('./db');", "vi.mock('./db')", 'Line 2 gets the real module by require'],
        [
            "vi.mock('./pool'); process.env.URL = 'a'; await import('./pool');",
            "vi.mock('./pool')",
            'The file changes a global before it loads the real module',
        ],
        [
            "jest.mock('./clock', () => () => 2); require('./clock')();",
            "jest.mock('./clock')",
            "Line 2 takes the factory's result by require",
        ],
        ["jest.doMock('./db');", "jest.doMock('./db')", 'Line 1 loads the real module before it'],
    ])('leaves and lists %s', async (code, what, reason) => {
        const before = lines("import { run } from './app';", code);
        const { text, stdout } = await migrated(before);
        expect(text).toBe(before);
        expect(stdout).toContain(`a.spec.ts:2  ${what}\n    ${reason}`);
    });

    it('leaves a vi.mock of a module that the code under test takes by require', async () => {
        const files = { 'old.js': "export const read = () => require('node:fs');" };
        const { stdout } = await migrated(lines("import './old';", "vi.mock('fs');"), { files });
        expect(stdout).toContain('old.js gets the real module by require');
    });

    it('keeps a doMock that stays below the imports above it', async () => {
        expect(await converted(["jest.doMock('./db');", "jest.mock('./clock');"])).toEqual([
            "Mock.module('./clock');",
            "jest.doMock('./db');",
        ]);
    });

    it('converts the other calls of that file', async () => {
        expect(await converted(["jest.mock('./db');", 'jest.mock(name);'])).toEqual([
            "Mock.module('./db');",
            'jest.mock(name);',
        ]);
    });

    it('leaves a call of a set-up file where a test takes it back', async () => {
        const files = { 'b.spec.js': "jest.unmock('./db');" };
        const { text, stdout } = await migrated("jest.mock('./db');", { name: 'jest.setup.js', files });
        expect(text).toBe("jest.mock('./db');");
        expect(stdout).toContain('b.spec.js:1 mocks or unmocks the same module through the runner.');
    });

    it("takes no other object's mock method for the runner's", async () => {
        const before = lines(
            "import { jest } from './fakes';",
            "jest.mock('./db');",
            "// vi.mock('./db');",
            "server.mock('./db');",
        );
        expect((await migrated(before)).text).toBe(before);
    });
});
