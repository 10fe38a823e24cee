/**
 * The package's entries. The build, `exports` in package.json and the specs' aliases all follow this table.
 *
 * - `importOnly`: its host can't `require` it, so there is no CommonJS bundle.
 * - `external`: packages that a run-time entry imports instead of bundling.
 * - `node`: a Node-only entry. It may import builtins, and bundles no package. It is CommonJS, so that it can load
 *   packages on first use; its ES module only passes the exports on.
 */
const table = {
    '.': { source: 'src/index.ts' },
    './patch': { source: 'src/replace/patch.ts' },
    './jest': { source: 'src/runners/jest.ts' },
    './jasmine': { source: 'src/runners/jasmine.ts' },
    './vitest': { source: 'src/runners/vitest.ts', importOnly: true, external: ['vitest'] },
    './fake': { source: 'src/fake/index.ts', external: ['randexp'] },
    './register': { source: 'src/transform/hosts/register.ts', node: true },
    './plugin': { source: 'src/transform/hosts/plugin.ts', node: true },
    './jest-transform': { source: 'src/transform/hosts/jest-transform.ts', node: true },
};

/** Node-only files that an entry hands to its host by path. Users can't import them. */
exports.hostFiles = ['node-hooks', 'webpack-loader'].map(name => ({
    source: `src/transform/hosts/${name}.ts`,
    node: true,
    import: { default: `dist/${name}.mjs` },
    require: { default: `dist/${name}.js` },
}));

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
