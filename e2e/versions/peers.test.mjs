import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';

const read = path => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

const { peerDependencies, peerDependenciesMeta } = read('../../package.json');
const projects = readdirSync(new URL('.', import.meta.url)).filter(folder => folder.startsWith('jest-'));
const installed = projects.map(folder => read(`${folder}/package-lock.json`).packages);

for (const name of ['jasmine-core', 'jest', 'vitest', 'webpack']) {
    it(`has ${name} as an optional peer, in the major versions that are tested`, () => {
        const majors = installed.flatMap(packages => packages[`node_modules/${name}`]?.version.split('.')[0] ?? []);

        assert.equal(peerDependencies[name], majors.map(major => `^${major}`).join(' || '));
        assert.deepEqual(peerDependenciesMeta[name], { optional: true });
    });
}
