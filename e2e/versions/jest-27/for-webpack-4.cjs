/** What any project on webpack 4 adds, which parses no syntax after ES2019 and knows no `node:` prefix. */
module.exports = config => {
    // mockswap's own files are left as they are: they must parse without help.
    config.module.rules.push({
        test: /\.js$/,
        exclude: /node_modules[\\/]mockswap[\\/]/,
        loader: require.resolve('./es2019-loader.cjs'),
    });
    config.externals = { 'node:test': 'commonjs node:test', 'node:util': 'commonjs node:util' };
};
