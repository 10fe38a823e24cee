const childProcess = require('node:child_process');
const { Mock, swap } = require('mockswap');
require('./required-early.cjs');
const library = require('./required-library.cjs');

function placeOf(target, name) {
    const { restore } = swap(target, { [name]: Mock.fn() });
    globalThis.mockswapConfig = { warnings: 'error' };
    try {
        restore();
        return 'quiet';
    } catch (error) {
        return /too late for (\S+), which/.exec(error.message)?.[1] ?? error.message;
    } finally {
        delete globalThis.mockswapConfig;
    }
}

module.exports = {
    'required in place': () => placeOf(childProcess, 'fork'),
    'required by name': () => placeOf(library, 'inTable'),
    'required whole': () => placeOf(library, 'inList'),
    'quiet: a copy that the swap follows': () => placeOf(library, 'followed'),
};
