import type { HostAdvice } from '../advice';

/** For the runners that leave loading to Node. */
export const NODE_COMMANDS = {
    mocha: 'mocha --require mockswap/mocha',
    jasmine: 'jasmine --require=mockswap/register',
    'node:test': 'node --import mockswap/node-test --test',
};

export const NODE: HostAdvice = {
    addTransform: ["Start the tests with Node's loader hook:"],
    patchFirst: 'node --require mockswap/patch',
};
