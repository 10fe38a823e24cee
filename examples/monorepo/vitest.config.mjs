import { fileURLToPath } from 'node:url';
import { withMockswap } from 'mockswap/config';

const checkout = { root: 'packages/checkout', globals: true };
const source = fileURLToPath(new URL('packages/prices/src', import.meta.url));

export default withMockswap({
    test: {
        projects: [
            { test: { ...checkout, name: 'built' } },
            { test: { ...checkout, name: 'source', alias: { '@shop/prices': source } } },
        ],
    },
});
