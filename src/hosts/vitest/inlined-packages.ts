import { join } from 'node:path';
import { isTestTool } from '../../transform/analysis/imports';
import type { Project } from '../../transform/project';
import { Sources } from '../graph/sources';
import { dependenciesOf, findPackage, hasEsModules, type Manifest } from './manifests';

interface Installed {
    readonly name: string;
    readonly manifest: Manifest;
    readonly dependents: Installed[];
}

/** Matches files of a package, in npm's layout and in pnpm's. */
function packagePattern(name: string, rest = ''): RegExp {
    return new RegExp(`/node_modules/${name.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, '[^/]*')}/${rest}`);
}

/** Every package that the project can reach, except through the runner. */
function installedFor(project: Project, root: string): Installed[] {
    const sources = new Sources(project);
    const byFolder = new Map<string, Installed>();
    const add = (name: string, from: string): Installed | undefined => {
        const found = isTestTool(name) ? undefined : findPackage(name, from, sources);
        if (found === undefined) return undefined;
        const [folder, manifest] = found;
        if (!byFolder.has(folder)) byFolder.set(folder, { name, manifest, dependents: [] });
        return byFolder.get(folder);
    };
    for (const name of project.packagesFor(join(root, 'package.json')).all()) add(name, root);
    for (const [folder, one] of byFolder)
        for (const name of dependenciesOf(one.manifest)) add(name, folder)?.dependents.push(one);
    return [...byFolder.values()];
}

/**
 * The files that Vitest must run itself: the listed packages, and the ES modules of those that depend on one. Left to
 * Node, these would import a second instance of it, with state of its own.
 */
export function inlinedFor(project: Project, root: string): RegExp[] {
    const { selection } = project;
    const inlined = new Set(
        installedFor(project, root).filter(
            ({ name, manifest }) => selection.hasPackage(name) && hasEsModules(manifest),
        ),
    );
    for (const { dependents } of inlined)
        for (const one of dependents) if (hasEsModules(one.manifest)) inlined.add(one);
    const unlisted = [...inlined].filter(({ name }) => !selection.hasPackage(name));
    return [
        ...(selection.config.packages ?? []).map(name => packagePattern(name)),
        ...unlisted.map(({ name, manifest }) =>
            packagePattern(name, `(?!.*node_modules/).*\\.${manifest.type === 'module' ? 'm?js' : 'mjs'}(\\?|$)`),
        ),
    ];
}
