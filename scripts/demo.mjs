import { inProject } from './projects.mjs';
import { run } from './run.mjs';

console.log('Building mockswap and installing it into examples/demo...');
const { code } = await inProject('examples/demo', options =>
    run('npm', ['start', '--silent'], { ...options, show: true }),
);
process.exitCode = code;
