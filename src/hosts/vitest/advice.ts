import type { HostAdvice } from '../advice';

export const VITEST: HostAdvice = {
    addTransform: [
        'Or add the plugin alone:',
        "import { vite as mockswap } from 'mockswap/plugin';",
        'plugins: [mockswap()]',
    ],
    wrapConfig: [
        "Wrap Vitest's config (in a monorepo, each project's own):",
        "import { withMockswap } from 'mockswap/config';",
        'export default withMockswap(config);',
    ],
};
