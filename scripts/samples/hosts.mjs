const compilerOptions = {
    target: 'es2022',
    lib: ['es2022', 'esnext.disposable', 'dom', 'dom.iterable'],
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    strict: true,
    allowJs: true,
    esModuleInterop: true,
    isolatedModules: true,
    skipLibCheck: true,
    noEmit: true,
    rootDir: '.',
};

/** The runners of the samples: each one's compiler options, its config file for the given test files, and its command. */
export const hosts = {
    jest: {
        compilerOptions: { ...compilerOptions, types: ['jest', 'node', 'mockswap/jest'] },
        config: files =>
            `export default ${JSON.stringify({
                testMatch: files.map(file => `<rootDir>/${file}`),
                transform: {
                    '\\.[jt]s$': [
                        'mockswap/jest-transform',
                        { use: 'ts-jest', options: { tsconfig: 'tsconfig.jest.json' } },
                    ],
                },
                moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
                setupFilesAfterEnv: ['mockswap/jest'],
            })};`,
        args: ['--ci', '--runInBand'],
    },
    vitest: {
        compilerOptions: { ...compilerOptions, types: ['vitest/globals', 'node', 'mockswap/vitest'] },
        config: files => `import { vite } from 'mockswap/plugin';
            export default {
                plugins: [vite()],
                test: { include: ${JSON.stringify(files)}, globals: true, setupFiles: ['mockswap/vitest'] },
            };`,
        args: ['run'],
    },
};

export function hostOf(code) {
    return /from ['"]vitest['"]|\bvi\.\w+\(/.test(code) ? 'vitest' : 'jest';
}
