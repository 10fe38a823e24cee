const { transformSync } = require('esbuild');

module.exports = function (source) {
    const { code, map } = transformSync(source, { target: 'es2019', sourcemap: true, sourcefile: this.resourcePath });
    this.callback(null, code, JSON.parse(map));
};
