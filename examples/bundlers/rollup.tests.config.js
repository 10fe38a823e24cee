import { rollup as mockswap } from 'mockswap/plugin';

export default {
    input: 'src/greet.test.js',
    external: ['mockswap', /^node:/],
    output: { file: 'dist/rollup.js' },
    plugins: [mockswap()],
};
