export default {
    // The run-time: all that a test loads. The rest runs in a host's own process, where these specs can't reach it.
    mutate: ['src/**/*.ts', '!src/{hosts,migrate,transform}/**'],
    thresholds: { high: 95, low: 90, break: 90 },

    plugins: ['./mutation/runner.js'],
    testRunner: 'realm',
    testRunnerNodeArgs: ['--max-semi-space-size=64', '--max-old-space-size=1024'],
    maxTestRunnerReuse: 250,
    coverageAnalysis: 'perTest',
    // A busy machine must not count as a kill. Stryker ends most endless loops sooner, by counting their rounds.
    timeoutMS: 30_000,
    timeoutFactor: 5,
    dryRunTimeoutMinutes: 20,

    // Stryker works on a copy of these, which finds the repository's node_modules above it.
    ignorePatterns: ['/*', '!/src', '!/spec'],
    tempDirName: '.tmp/mutation/sandboxes',
    cleanTempDir: 'always',
    symlinkNodeModules: false,
    disableTypeChecks: false,
    buildCommand: 'node ../../../../mutation/build.js',

    reporters: ['progress', 'clear-text', 'html', 'json'],
    clearTextReporter: { reportMutants: false, reportTests: false },
    htmlReporter: { fileName: '.tmp/mutation/report.html' },
    jsonReporter: { fileName: '.tmp/mutation/report.json' },
    incrementalFile: '.tmp/mutation/incremental.json',
    warnings: { slow: false },
};
