import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PluginBuild } from 'esbuild';
import { packageNameOf } from '../../transform/analysis/imports';
import { hashOf, ownVersion } from '../../transform/cache';
import type { Project } from '../../transform/project';
import { withInlineMap } from '../../transform/source-maps';
import type { Transformed } from '../../transform/transform';
import { Sources } from '../graph/sources';
import { isCommonJs } from '../node/commonjs-facade';
import { dependenciesOf, findPackage, hasEsModules, type Manifest } from './manifests';

// Vite bundles dependencies before it serves them, out of the sight of plugins. A listed ES package is kept out of that,
// and served file by file. A browser can't run CommonJS, so the rest must still be bundled.

/** The specifiers by which a package's ES modules import the packages that it depends on. */
function importsOf(folder: string, manifest: Manifest, sources: Sources): Set<string> {
    const names = dependenciesOf(manifest);
    const files = names.length === 0 ? [] : readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const specifiers = files
        .filter(file => /\.m?js$/.test(file) && !file.includes('node_modules'))
        .map(file => join(folder, file))
        .filter(file => {
            const text = sources.textOf(file);
            return names.some(name => text.includes(name)) && !isCommonJs(text);
        })
        .flatMap(file => sources.summaryOf(file).imports.map(({ specifier }) => specifier));
    return new Set(specifiers.filter(specifier => names.includes(packageNameOf(specifier) ?? '')));
}

/** A plugin for the tool that bundles the dependencies, which transforms the listed CommonJS among them. */
function bundlerOptions(project: Project, isRolldown: boolean): object {
    const { selection } = project;
    // Vite bundles again when the name of a plugin has changed.
    const name = `mockswap:${hashOf(ownVersion(), JSON.stringify(selection.config))}`;
    const isListed = (file: string): boolean => selection.isDependency(file) && selection.has(file);
    const transform = (source: string, file: string): Transformed | undefined =>
        isListed(file) && isCommonJs(source)
            ? project.transform({
                  file,
                  source,
                  format: 'commonjs',
                  self: { specifier: file },
                  next: 'bundler',
                  alwaysMap: true,
              })
            : undefined;
    if (isRolldown) return { rolldownOptions: { plugins: [{ name, transform }] } };
    const setup = (build: PluginBuild): void =>
        build.onLoad({ filter: /\.c?js$/, namespace: 'file' }, ({ path }) => {
            const result = isListed(path) ? transform(readFileSync(path, 'utf8'), path) : undefined;
            return result && { contents: withInlineMap(result.code, result.map) };
        });
    return { esbuildOptions: { plugins: [{ name, setup }] } };
}

/** Vite's `optimizeDeps` for the listed packages. */
export function optimizeDepsFor(project: Project, root: string, isRolldown: boolean): object {
    const sources = new Sources(project);
    const [exclude, include, seen] = [new Set<string>(), new Set<string>(), new Set<string>()];
    /** `path` is the chain of packages that leads to this import, as Vite spells it. */
    const visit = (specifier: string, from: string, path: readonly string[]): void => {
        const name = packageNameOf(specifier) as string;
        const found = findPackage(name, from, sources);
        if (found === undefined) return;
        const [folder, manifest] = found;
        if (!project.selection.hasPackage(name) || !hasEsModules(manifest)) {
            // Vite doesn't look for imports in a package that it leaves out.
            if (path.length > 0) include.add([...path, specifier].join(' > '));
            return;
        }
        exclude.add(name);
        if (seen.has(folder)) return;
        seen.add(folder);
        for (const inner of importsOf(folder, manifest, sources)) visit(inner, folder, [...path, name]);
    };
    for (const name of project.packagesFor(join(root, 'package.json')).all())
        if (project.selection.hasPackage(name)) visit(name, root, []);
    return { exclude: [...exclude], include: [...include], ...bundlerOptions(project, isRolldown) };
}
