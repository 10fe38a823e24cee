// Compiles the package's own specs of mockswap/fake into dist/, where they import the installed package.
// Those of the decorator go through each compiler, as standard and as legacy decorators, for a new and an old target.
const { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const babel = require('@babel/core');
const esbuild = require('esbuild');
const ts = require('typescript');

const SPECS = join(__dirname, '../../spec');
const DIST = join(__dirname, 'dist');

const compilers = {
    tsc: (source, { isLegacy, target }) =>
        ts.transpileModule(source, {
            compilerOptions: { target, module: 'commonjs', experimentalDecorators: isLegacy, downlevelIteration: true },
        }).outputText,
    Babel: (source, { isLegacy, target }) =>
        babel.transformSync(source, {
            filename: 'spec.ts',
            targets: { es5: 'ie 11', es2015: 'chrome 54', es2022: 'node 20' }[target],
            presets: [
                ['@babel/preset-env', { include: isLegacy ? ['transform-class-properties'] : [] }],
                '@babel/preset-typescript',
            ],
            plugins: [['@babel/plugin-proposal-decorators', { version: isLegacy ? 'legacy' : '2023-11' }]],
        }).code,
    esbuild: (source, { isLegacy, target }) =>
        esbuild.transformSync(source, {
            loader: 'ts',
            format: 'cjs',
            target,
            tsconfigRaw: { compilerOptions: { experimentalDecorators: isLegacy } },
        }).code,
};

const TARGETS = { tsc: ['es2022', 'es2015', 'es5'], Babel: ['es2022', 'es2015', 'es5'], esbuild: ['es2022', 'es2015'] };

/** The specs whose syntax a compiler takes in this mode. */
function specsFor({ compiler, isLegacy, target }) {
    const hasPrivateNames = !(compiler === 'tsc' && target === 'es5');
    const hasNewerSyntax = hasPrivateNames && !(compiler === 'Babel' && isLegacy);
    return [
        'decorator',
        ...(hasNewerSyntax ? ['newer-syntax'] : []),
        ...(hasPrivateNames && !isLegacy ? ['private'] : []),
    ];
}

/** Returns the line that loads the compiled file. */
function emit(path, folder, variant = { compiler: 'tsc', isLegacy: false, target: 'es2022' }) {
    // A name that ends in .spec would have the runners load it a second time.
    const file = join(folder, `${basename(path, '.ts').replace('.spec', '')}.js`);
    mkdirSync(join(DIST, folder), { recursive: true });
    writeFileSync(join(DIST, file), compilers[variant.compiler](readFileSync(path, 'utf8'), variant));
    return `require(${JSON.stringify(`./${file}`)});`;
}

const specNamed = name => join(SPECS, `fake/${name}.spec.ts`);

function emitVariant(variant) {
    const title = `${variant.compiler} ${variant.isLegacy ? 'legacy' : 'standard'} ${variant.target}`;
    const loads = specsFor(variant).map(name => emit(specNamed(name), title.replaceAll(' ', '-'), variant));
    return `describe('${title}', () => { ${loads.join(' ')} });`;
}

const variants = Object.entries(TARGETS).flatMap(([compiler, targets]) =>
    targets.flatMap(target => [false, true].map(isLegacy => ({ compiler, isLegacy, target }))),
);

rmSync(DIST, { recursive: true, force: true });
emit(join(SPECS, 'misuse-of.ts'), '.');
copyFileSync(join(SPECS, 'fake/fake.types.ts'), join(DIST, 'fake.types.ts'));
const plain = [...['generators', 'pattern', 'seeds', 'cache'].map(specNamed), join(__dirname, 'src/users.spec.ts')];
writeFileSync(
    join(DIST, 'all.spec.js'),
    [...plain.map(path => emit(path, 'plain')), ...variants.map(emitVariant)].join('\n'),
);
esbuild.buildSync({
    stdin: { contents: "require('mockswap/jasmine'); require('./all.spec.js');", resolveDir: DIST },
    outfile: join(DIST, 'browser.js'),
    bundle: true,
    keepNames: true,
});
