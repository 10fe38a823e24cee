const { join } = require('node:path');

/** A Jest config that runs the specs of ts-command-line-args where npm put them, in the given project. */
module.exports = project => ({
    rootDir: project,
    roots: [join(project, 'node_modules/ts-command-line-args/src')],
    testMatch: ['**/*.spec.ts'],
    // Jest otherwise neither finds nor compiles a file under node_modules.
    haste: { retainAllFiles: true },
    transformIgnorePatterns: [],
    // This one spec imports src/example, which the package doesn't ship.
    testPathIgnorePatterns: ['markdown\\.helper\\.spec\\.ts$'],
    transform: { '\\.ts$': ['ts-jest', { tsconfig: join(project, 'tsconfig.json') }] },
    clearMocks: true,
});
