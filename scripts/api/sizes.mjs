import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { combine, failure } from '../outcome.mjs';
import { inProject } from '../projects.mjs';
import { root } from '../root.mjs';

const BUDGETS = join(root, 'api', 'size-budgets.json');
const ROOM = 1.05;
/** A bundle that has shrunk gets a lower budget, or it could grow back unseen. */
const MOST_ROOM = 1.25;

const budgetFor = (bytes, room) => Math.ceil((bytes * room) / 1000) * 1000;

/** Holds each bundle of the packed package to its budget, in bytes. */
export async function checkSizes() {
    const [sizes, budgets] = [await measure(), JSON.parse(readFileSync(BUDGETS, 'utf8'))];
    const problems = Object.keys({ ...sizes, ...budgets }).flatMap(file => {
        const [size, budget] = [sizes[file], budgets[file]];
        if (size <= budget && budget <= budgetFor(size, MOST_ROOM)) return [];
        return `${file} has ${size ?? 'no'} bytes, and a budget of ${budget ?? 'none'}. If that is meant, run \`npm run api -- sizes\`.`;
    });
    return combine(problems.map(failure));
}

export async function renewSizes() {
    const budgets = Object.entries(await measure()).map(([file, bytes]) => [file, budgetFor(bytes, ROOM)]);
    writeFileSync(BUDGETS, `${JSON.stringify(Object.fromEntries(budgets), null, 4)}\n`);
}

function measure() {
    return inProject('api', ({ cwd }) => {
        const dist = join(cwd, 'node_modules', 'mockswap', 'dist');
        const bundles = readdirSync(dist, { recursive: true }).filter(name => /\.[cm]?js$/.test(name));
        return Object.fromEntries(bundles.sort().map(name => [`dist/${name}`, statSync(join(dist, name)).size]));
    });
}
