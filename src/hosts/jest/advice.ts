import type { HostAdvice } from '../advice';

export const JEST: HostAdvice = {
    addTransform: [
        'Or add the transform alone, where `use` names your transformer:',
        "transform: { '\\\\.[cm]?[jt]sx?$': ['mockswap/jest-transform', { use: 'ts-jest' }] }",
    ],
    wrapConfig: [
        "Wrap Jest's config (in a monorepo, each project's own):",
        "const { withMockswap } = require('mockswap/config');",
        'module.exports = withMockswap(config);',
    ],
    patchFirst: "setupFiles: ['mockswap/patch']",
};
