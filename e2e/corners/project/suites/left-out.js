import * as os from 'node:os';
import { internals, Mock, swap } from 'mockswap';
import { itIn, match, refusal, same, warning } from '../support/checks.js';
import { HOST, load, loadBundle, requireFile, write } from '../support/programs.js';

const PLAIN = 'exports.hour = () => 15;';
const nine = () => 9;
const SET = 'Set this under "mockswap" in <root>/package.json:';
const WRAP_JEST = [
    "Wrap Jest's config (in a monorepo, each project's own):",
    "  const { withMockswap } = require('mockswap/config');",
    '  module.exports = withMockswap(config);',
];

const adviceFor = async module => (await refusal(() => internals(module))).slice(1);
const listing = name => [
    `The transform is on. The package ${name} is not in "packages". ${SET}`,
    `  "packages": ["listed", "${name}"]`,
];

describe('the advice for a module that the config leaves out', () => {
    const wrapped = itIn('node', 'jest', 'vitest');

    wrapped("names a project's file", async () => {
        const { leftOut } = await load({
            [HOST === 'vitest' ? 'left-out.js' : 'left-out.cjs']: HOST === 'vitest' ? 'export const hour = 1;' : PLAIN,
        });
        const [cause, line, ...rest] = await adviceFor(leftOut);
        match(cause, /^The transform is on\. The config must choose left-out\.c?js\. Set this/);
        match(line, /"exclude": \[.*"!left-out\.c?js"\]$/);
        same(rest, []);
    });

    itIn('node', 'jest')('names a package by the name that it is imported by', async () => {
        for (const name of ['time', '@scope/time']) {
            const inner = await load({
                'node_modules/inner/index.cjs': PLAIN,
                [`node_modules/${name}/index.cjs`]: '',
                [`node_modules/${name}/deep.cjs`]: "module.exports = require('inner');",
                'main.spec.cjs': `const time = require('${name}/deep.cjs'); module.exports = { time };`,
            });
            same(await adviceFor(inner.time), listing(name));
        }
    });

    wrapped('names a package that only another package has loaded', async () => {
        const { outer } = await load({
            'node_modules/outer/node_modules/@scope/inner/index.cjs': PLAIN,
            'node_modules/outer/index.cjs': "exports.inner = require('@scope/inner');",
        });
        same(await adviceFor(outer.inner), listing('@scope/inner'));
    });

    wrapped('offers Mock.module for a builtin', async () => {
        const inVitest = [
            'In Vitest, swap works on it too, unless the pool is vmThreads or vmForks:',
            "  pool: 'forks'",
        ];
        same(await adviceFor(os), [
            'os is a Node builtin, which has no source to transform. To replace its exports for the whole file:',
            "  Mock.module('node:os', real => ({ ...real, name: fake }));",
            ...(HOST === 'vitest' ? inVitest : []),
        ]);
    });

    itIn('node')('is general for a JSON file, and where the host does not tell the file', async () => {
        const { limits, leftOut } = await load({
            'limits.json': '{ "most": 1 }',
            'left-out.js': 'export const hour = 1;',
            'main.spec.js': `
                import * as limits from './limits.json' with { type: 'json' };
                import * as leftOut from './left-out.js';
                export default { limits, leftOut };`,
        });
        for (const module of [limits, leftOut])
            match((await adviceFor(module)).at(-1), /^Add a package's name to "packages"\. Add a file's path/);
    });

    itIn('node')('names no file for a call of Mock.module in a bundle', async () => {
        const main = "import { Mock } from 'mockswap'; export default () => Mock.module('node:os');";
        const call = await loadBundle({ 'main.js': main }, { bundler: 'esbuild' });
        match((await refusal(call)).at(-1), /^Add a package's name/);
    });
});

describe("a file that Jest's config keeps from the transform", () => {
    const byHand = itIn('jest, set up by hand');
    const MISSES = "So a swap misses that file's own calls, and its copies of what it requires.";
    const requireNew = (file, source = PLAIN) =>
        requireFile(write({ [file]: source, 'main.js': '' }).replace('main.js', file));

    byHand('gives a warning once it is swapped, and not before', async () => {
        const [number, other, kept] = [
            requireNew('number.cjs', 'module.exports = 1;'),
            requireNew('other.cjs'),
            requireNew('kept.cjs', `${PLAIN} exports.minute = 1;`),
        ];
        same([number, other.hour(), await warning(() => swap({}, { hour: nine }))], [1, 15, undefined]);
        const cause = "kept.cjs from mockswap's transform: no pattern under transform matches it.";
        same(await warning(() => swap(kept, { hour: nine })), [
            `Jest kept ${cause}`,
            MISSES,
            ...WRAP_JEST,
            'not-transformed:kept.cjs',
        ]);
        same(await adviceFor(kept), [
            'Jest kept kept.cjs from it: no pattern under transform matches it.',
            ...WRAP_JEST,
        ]);
    });

    byHand('names the pattern that ignores it', async () => {
        const ignored = requireNew('ignored.js');
        same((await warning(() => swap(ignored, { hour: nine }))).slice(1, 3), [MISSES, 'Narrow that pattern.']);
    });

    const ignoring = names => [
        `Jest must show each of "packages" to the transformer. ${WRAP_JEST[0]}`,
        ...WRAP_JEST.slice(1),
        "Or, where a pattern under `transform` matches the package's files:",
        `  transformIgnorePatterns: ['/node_modules/(?!(\\\\.pnpm|${names})/)']`,
    ];

    byHand('is refused where it is a listed package', async () => {
        const { listed, user } = await load({
            'node_modules/listed/index.cjs': PLAIN,
            'user.js': "import * as listed from 'listed'; export const copy = () => listed;",
        });
        const lines = ["Can't replace 'hour': Jest keeps listed from the transform.", ...ignoring('listed')];
        for (const module of [listed, listed.default, user.copy()])
            same(await refusal(() => swap(module, { hour: nine })), lines);
    });

    byHand('has the pattern in the advice for a package, and not in that for a project file', async () => {
        const { time, leftOut } = await load({
            'node_modules/time/index.cjs': PLAIN,
            'left-out.js': 'export const hour = 1;',
        });
        same(await adviceFor(time), [...listing('time'), ...ignoring('listed|time')]);
        same((await adviceFor(leftOut)).length, 2);
        same((await adviceFor({ __esModule: true })).slice(-5), ignoring('listed'));
    });

    byHand('gives a warning at any swap, where another transformer comes first', async () => {
        requireNew('shadowed.js');
        same((await warning(() => swap({}, { hour: nine }))).at(-1), 'not-transformed:transform');
    });
});

describe("a copy that require has loaded beside Vitest's", () => {
    itIn('vitest')('gives a warning for that file alone', async () => {
        const main = write({
            'rates.js': 'export const low = 1;',
            'other.js': 'export const low = 1;',
        });
        const { rates, other } = (await import(main)).default;
        requireFile(main.replace('main.spec', 'rates'));
        same(await warning(() => swap(other, { low: 2 })), undefined);
        same(await warning(() => swap(rates, { low: 2 })), [
            'Under Vitest, require has loaded a second copy of rates.js, and the files that use that copy miss the swap.',
            'Load it with import in those files.',
            'missed-swap:rates.js',
        ]);
    });
});

describe('a swap of a builtin that the loader uses too', () => {
    itIn('node', 'jest')('is seen by the modules that load under it, and not by the loader', () => {
        const main = write({ 'main.cjs': "module.exports = [require('node:fs').mkdirSync, JSON.stringify];" });
        const [mkdirSync, stringify] = [Mock.fn(), Mock.fn()];
        const fs = requireFile('node:fs');
        const { mkdirSync: real } = fs;
        const swaps = [swap(fs, { mkdirSync: Mock.fn() }), swap(fs, { mkdirSync }), swap(JSON, { stringify })];
        const seen = requireFile(main);
        swaps.forEach(swapped => swapped.restore());
        same([seen, stringify.mock.calls.length, fs.mkdirSync], [[mkdirSync, stringify], 0, real]);
    });
});
