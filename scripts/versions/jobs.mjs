import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { combine, testOutcome } from '../outcome.mjs';
import { inProject } from '../projects.mjs';
import { root } from '../root.mjs';
import { run } from '../run.mjs';
import { findRuntimes } from './runtimes.mjs';

const VERSIONS = join(root, 'e2e', 'versions');

async function runTests(node, file, options) {
    return testOutcome(await run(node, ['--test', '--test-reporter=spec', join(VERSIONS, file)], options));
}

/** The hosts of one project on each Node, or on the one that follows the job's name: `e2e/versions/jest-27:22`. */
async function checkHosts(name, onlyNode) {
    const { nodes } = await findRuntimes();
    if (onlyNode && !nodes[onlyNode]) throw new Error(`Node ${onlyNode} is none of ${Object.keys(nodes).join(', ')}.`);
    return inProject(name, async options => {
        const outcomes = [];
        for (const node of onlyNode ? [nodes[onlyNode]] : Object.values(nodes)) {
            outcomes.push(await runTests(node, 'hosts.test.mjs', options));
        }
        return combine(outcomes);
    });
}

async function checkRuntimes() {
    const env = { RUNTIMES: JSON.stringify(await findRuntimes()) };
    return inProject('e2e/versions/runtimes', ({ cwd }) =>
        runTests(process.execPath, 'runtimes.test.mjs', { cwd, env }),
    );
}

/** On each release, or on the one that follows the job's name: `e2e/versions/nodes:22.17.0`. */
const checkNodes = (only = '') =>
    inProject('e2e/versions/nodes', ({ cwd }) =>
        runTests(process.execPath, 'nodes.test.mjs', { cwd, env: { ONLY: only } }),
    );

const checkTypes = () =>
    inProject('e2e/versions/typescript', options => runTests(process.execPath, 'typescript/types.test.mjs', options));

export const versionJobs = [
    { name: 'e2e/versions/typescript', run: checkTypes, ciOnly: true },
    ...readdirSync(VERSIONS)
        .filter(folder => folder.startsWith('jest-'))
        .map(folder => `e2e/versions/${folder}`)
        .map(name => ({ name, run: onlyNode => checkHosts(name, onlyNode), ciOnly: true })),
    { name: 'e2e/versions/runtimes', run: checkRuntimes, ciOnly: true },
    { name: 'e2e/versions/nodes', run: checkNodes, ciOnly: true },
    { name: 'e2e/versions/peers', run: () => runTests(process.execPath, 'peers.test.mjs') },
];
