import { webpack as mockswap } from 'mockswap/plugin';

export default {
    mode: 'development',
    target: 'node',
    entry: './src/greet.test.js',
    output: { filename: 'webpack.cjs' },
    plugins: [mockswap()],
};
