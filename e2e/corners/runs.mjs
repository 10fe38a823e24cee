const LEAKED = 'A swap that one test made was still in place in the next: nothing undoes swaps here.';
const SILENCE = 'To silence this warning, add this under "mockswap" in package.json: "silence": ["no-undo"]';

const noUndo = (...advice) => [[LEAKED, ...advice, SILENCE].join('\n')];

const SHAPES = [
    'replace/module-shapes',
    'replace/module-source',
    'replace/copy-target',
    'replace/object-target',
    'replace/target',
    'replace/plan',
    'replace/require-live-module',
];
const ADVICE = ['replace/host-advice', 'replace/module-source', 'warnings/set-up-advice', 'environment/host.'];
const NO_ENTRY = ['slots/half-set-up', 'slots/test-boundaries', ...ADVICE, 'verify/add-matchers'];
const FOLLOWING = ['slots/half-set-up', 'slots/test-boundaries'];
const SPIES = ['slots/write-back', 'slots/property-slot', 'reflection/runner-fakes'];

/**
 * For each suite, the hosts that run it. `about` has the starts of those paths in `src/` whose mutants a run is tried
 * on. `warnings` are the ones that it must print, and any other fails it.
 */
const TABLE = {
    commonjs: {
        node: { about: ['replace/live', 'replace/object-target', 'replace/target', 'replace/copy-target', 'state'] },
        jest: {},
        esbuild: {},
    },
    'es-modules': {
        node: {
            about: [
                'replace/live',
                'replace/plan',
                'replace/target',
                'replace/internals',
                'compat/register',
                'mock/spy',
                'mock/members/shape',
            ],
        },
        esbuild: { about: ['replace/live/bundled-namespaces', 'replace/live/registry'] },
        rollup: { about: ['replace/live/bundled-namespaces'] },
        vitest: {},
    },
    internals: { node: { about: ['replace/internals', 'replace/require-live-module'] }, jest: {}, vitest: {} },
    intercept: { node: { about: ['replace/intercept'] }, jest: {} },
    dependencies: {
        node: { about: ['replace/dependencies', 'replace/view', 'replace/target'] },
        esbuild: {},
        vitest: {},
    },
    'load-time-reads': {
        node: {
            about: ['replace/load-time-reads', 'replace/live/readers', 'replace/plan', 'calls/history', 'warnings'],
        },
        vitest: {},
    },
    instances: {
        node: { about: ['replace/reload', 'replace/other-instances', 'replace/live', 'slots/layers', 'slots/undo'] },
        jest: {},
    },
    'mock-module': {
        node: {
            about: [
                'mock/module',
                'replace/mocked-module-target',
                'replace/view',
                'replace/target',
                'calls/recorder',
                'calls/stubs',
                'calls/answers',
                'contract',
            ],
        },
    },
    shapes: {
        'node alone': {
            about: [
                ...SHAPES,
                ...ADVICE,
                'replace/scope.',
                'replace/with-swap',
                'warnings',
                'slots/builtins',
                'slots/property-slot',
                'environment',
            ],
        },
    },
    'left-out': {
        node: { about: [...ADVICE, 'mock/module/mock-module', 'slots/builtins', 'slots/property-slot'] },
        jest: { about: [...ADVICE, 'calls/runner-resets'] },
        'jest, set up by hand': {
            about: [...ADVICE, 'slots/half-set-up', 'replace/target', 'environment', 'replace/module-shapes'],
        },
        vitest: { about: [...ADVICE, 'replace/other-instances'] },
    },
    'no-set-up': {
        'node alone': {
            about: [...ADVICE, 'mock/module/mock-module', 'proxy/proxy-jest-module', 'compat/replace-properties'],
        },
        'mocha alone': {
            about: [...NO_ENTRY, 'warnings'],
            warnings: noUndo(
                "Start the tests with mockswap's entry for the runner:",
                '  mocha --require mockswap/mocha',
            ),
        },
        'jasmine alone': {
            about: NO_ENTRY,
            warnings: noUndo(
                'Add this to a helper file, or to the first file of the bundle:',
                "  import 'mockswap/jasmine';",
            ),
        },
        'jest alone': {
            about: NO_ENTRY,
            warnings: noUndo(
                "Wrap Jest's config (in a monorepo, each project's own):",
                "  const { withMockswap } = require('mockswap/config');",
                '  module.exports = withMockswap(config);',
            ),
        },
        'vitest alone': {
            about: NO_ENTRY,
            warnings: noUndo(
                "Wrap Vitest's config (in a monorepo, each project's own):",
                "  import { withMockswap } from 'mockswap/config';",
                '  export default withMockswap(config);',
            ),
        },
    },
    'own-undo': {
        'mocha alone': { about: FOLLOWING },
        'jasmine alone': { about: FOLLOWING },
        'jest alone': {},
        'vitest alone': { about: FOLLOWING },
    },
    'runner-spies': {
        node: { about: [...SPIES, 'replace/patch', 'slots/builtins', 'slots/undo'] },
        jest: { about: ['slots/write-back', 'compat/member-verifier'] },
        vitest: { about: ['slots/write-back', 'slots/export-getter'] },
    },
    'runner-resets': {
        jest: { about: ['calls/runner-resets', 'calls/recorder', 'mock/module/rewind'] },
        'jest, set up by hand': { about: ['calls/runner-resets', 'calls/recorder', 'mock/module/rewind'] },
    },
    'runner-modules': {
        'jest, in ESM mode': { about: ['replace/live/importers', 'contract/live-module'] },
        vitest: {
            about: [
                'replace/dependencies/barrels',
                'replace/dependencies/dependency-target',
                'mock/module/module-mock',
            ],
        },
    },
    page: { 'node alone': { about: ['replace/page-location', 'replace/object-target', 'slots/property-slot'] } },
    warnings: { 'node alone': { about: ['warnings'] } },
};

export const RUNS = Object.entries(TABLE).flatMap(([suite, hosts]) =>
    Object.entries(hosts).map(([host, run]) => ({ suite, host, ...run })),
);
