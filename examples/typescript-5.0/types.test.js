const assert = require('node:assert/strict');
const { join } = require('node:path');
const { it } = require('node:test');
const ts = require('typescript');

const CASES = [
    ['node10', 'commonjs', ['usage.ts']],
    ['node16', 'node16', ['usage.ts', 'both-formats.mts']],
    ['bundler', 'esnext', ['usage.ts']],
];

for (const [moduleResolution, module, files] of CASES) {
    it(`compiles under ${moduleResolution} resolution, without Node's or the DOM's types`, () => {
        const settings = {
            module,
            moduleResolution,
            target: 'es2019',
            lib: ['es2019'],
            types: [],
            strict: true,
            skipDefaultLibCheck: true,
        };
        const { options, errors } = ts.convertCompilerOptionsFromJson(settings, __dirname);
        const program = ts.createProgram(
            files.map(file => join(__dirname, 'src', file)),
            options,
        );

        const diagnostics = [...errors, ...ts.getPreEmitDiagnostics(program)];
        assert.equal(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)), '');
        // A folder above this project may hold types that a user doesn't have.
        const foreign = program.getSourceFiles().filter(file => file.fileName.includes('/@types/'));
        assert.deepEqual(
            foreign.map(file => file.fileName),
            [],
        );
    });
}
