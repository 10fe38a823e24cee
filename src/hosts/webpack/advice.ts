import type { HostAdvice } from '../advice';

export const WEBPACK: HostAdvice = {
    addTransform: [
        'Add the plugin to the webpack config of your tests (for Rspack, rspack()):',
        "plugins: [require('mockswap/plugin').webpack()]",
    ],
};
