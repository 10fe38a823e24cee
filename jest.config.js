const { entries } = require('./scripts/entries');

module.exports = {
    roots: ['<rootDir>/spec', '<rootDir>/src'],
    testMatch: ['<rootDir>/spec/**/*.spec.ts'],
    testPathIgnorePatterns: ['/node_modules/', '\\.browser\\.spec\\.ts$'],
    // `isolatedModules` makes ts-jest only transpile; `npm test` has tsc check the types once.
    transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/spec/tsconfig.json' }] },
    moduleNameMapper: Object.fromEntries(entries.map(entry => [`^${entry.specifier}$`, `<rootDir>/${entry.source}`])),
    setupFiles: ['<rootDir>/scripts/expose-gc.js'],
    setupFilesAfterEnv: ['<rootDir>/src/hosts/jest/runner.ts'],
};
