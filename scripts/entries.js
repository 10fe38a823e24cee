/**
 * The package's entries. The build, `exports` in package.json and the specs' aliases all follow this table.
 *
 * - `importOnly`: its host can't `require` it, so there is no CommonJS bundle.
 * - `external`: packages that a run-time entry imports instead of bundling.
 * - `split`: its ES module shares a chunk with the others that say so. Vitest compiles a set-up file itself, and sends
 *   it to each test file's process, so that file must be small.
 * - `needsBun`: it throws on Node, and exports nothing.
 * - `builders`: a folder with the manifest of Angular builders. Their CLI finds it by the entry's own package.json.
 * - `node`: a Node-only entry. It may import builtins, and bundles no package. It is CommonJS, so that it can load
 *   packages on first use; its ES module only passes the exports on.
 */
const table = {
    '.': { source: 'src/index.ts', split: true },
    './patch': { source: 'src/replace/patch.ts' },
    './jest': { source: 'src/hosts/jest/runner.ts' },
    './jasmine': { source: 'src/hosts/jasmine/runner.ts' },
    './vitest': { source: 'src/hosts/vitest/runner.ts', importOnly: true, external: ['vitest'], split: true },
    './mocha': { source: 'src/hosts/mocha/entry.ts', node: true },
    './node-test': { source: 'src/hosts/node-test/entry.ts', node: true },
    './bun': { source: 'src/hosts/bun/entry.ts', node: true, needsBun: true },
    './angular': { source: 'src/hosts/angular/builder.ts', node: true, builders: 'src/hosts/angular/manifest' },
    './config': { source: 'src/hosts/config.ts', node: true },
    './fake': { source: 'src/fake/index.ts', external: ['randexp'] },
    './register': { source: 'src/hosts/node/register.ts', node: true },
    './plugin': { source: 'src/hosts/plugin.ts', node: true },
    './jest-transform': { source: 'src/hosts/jest/transform.ts', node: true },
};

/** Files that an entry hands to its host by path. Users can't import them. */
const byPath = {
    'node-hooks': { source: 'src/hosts/node/hooks.ts', node: true },
    'webpack-loader': { source: 'src/hosts/webpack/loader.ts', node: true },
    'wrapped-config': { source: 'src/hosts/wrapped-config.ts' },
};

exports.hostFiles = Object.entries(byPath).map(([name, file]) => ({
    ...file,
    import: { default: `dist/${name}.mjs` },
    require: { default: `dist/${name}.js` },
}));

/** The package's one command. It is a Node-only script, with no exports and no types. */
exports.command = { name: 'mockswap', source: 'src/migrate/bin.ts', node: true, file: 'dist/bin.js' };

exports.entries = Object.entries(table).map(([subpath, entry]) => {
    const name = subpath === '.' ? 'index' : subpath.slice(2);
    const declarations = entry.source.replace(/^src\/(.*)\.ts$/, 'dist/types/$1');
    return {
        ...entry,
        subpath,
        specifier: `mockswap${subpath.slice(1)}`,
        stub: subpath === '.' ? undefined : name,
        declarations: `${declarations}.d.ts`,
        import: { types: `${declarations}.d.mts`, default: `dist/${name}.mjs` },
        require: entry.importOnly ? undefined : { types: `${declarations}.d.ts`, default: `dist/${name}.js` },
    };
});
