const { createInstrumenter } = require('istanbul-lib-instrument');
const { coverage } = require('./settings.cjs');

/** What a coverage plugin for a bundler does to the project's JavaScript, before mockswap sees it. */
function instrument(source, file) {
    if (!coverage || /node_modules|[\\/]stack\.|checkout\./.test(file) || !/\.c?js$/.test(file)) return source;
    const parserPlugins = ['importAttributes'];
    return createInstrumenter({ esModules: true, compact: false, parserPlugins }).instrumentSync(source, file);
}

/** As a loader of webpack's. */
module.exports = function (source) {
    return instrument(source, this.resourcePath);
};
module.exports.instrument = instrument;
