const { entry, hasTransform, use, isEsm, coverage, overrides } = require('./settings.cjs');

const options =
    use === 'ts-jest'
        ? { tsconfig: { module: 'commonjs', moduleResolution: 'node10', allowJs: true } }
        : {
              plugins: isEsm
                  ? []
                  : ['@babel/plugin-transform-modules-commonjs', '@babel/plugin-transform-dynamic-import'],
          };

module.exports = {
    testRegex: entry.replace('**/*', ''),
    transform: { '\\.[cm]?[jt]s$': hasTransform ? ['mockswap/jest-transform', { use, options }] : [use, options] },
    transformIgnorePatterns: ['/node_modules/(?!(\\.pnpm|bytes|change-case|escape-string-regexp)/)'],
    moduleNameMapper: { '^@app/(.*)': '<rootDir>/app/$1' },
    setupFilesAfterEnv: ['mockswap/jest'],
    cacheDirectory: '../jest-cache',
    ...(coverage && {
        collectCoverage: true,
        coverageProvider: coverage,
        coverageReporters: ['json-summary'],
    }),
    ...overrides,
};
