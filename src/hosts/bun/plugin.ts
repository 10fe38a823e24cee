import * as bun from 'bun';
import { announcement } from '../../contract/live-module';
import { hashOf } from '../../transform/cache';
import { findConfig } from '../../transform/config';
import { Project } from '../../transform/project';
import { SELF } from '../graph/mock-facade';
import { BunLoader, CODE, SCRIPT } from './loader';

/** Bun takes what stands before a specifier's colon for a namespace. */
const [NAMESPACE, SELF_PATH] = SELF.split(':') as [string, string];

/** Adds the transform to Bun's loader. `onTestFile` is called before each test file loads. */
export function addPlugin(onTestFile: () => void): void {
    const project = new Project(findConfig(process.cwd()));
    const loader = new BunLoader(project);
    const generated = new Map<string, string>();

    function generate(encoded: string): { path: string; namespace: string } {
        // Bun leaves such a path out of its coverage report.
        const path = `/node_modules/${hashOf(encoded)}`;
        generated.set(path, decodeURIComponent(encoded));
        return { path, namespace: NAMESPACE };
    }

    function setup(build: bun.PluginBuilder): void {
        build.onResolve({ filter: /./, namespace: CODE.slice(0, -1) }, ({ path }) => generate(path));
        build.onResolve({ filter: /./, namespace: NAMESPACE }, ({ path, importer }) => ({
            path: path === SELF_PATH ? importer.slice(`${NAMESPACE}:`.length) : path,
            namespace: NAMESPACE,
        }));
        build.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
            // Bun doesn't say which instance of the importer this is, but it runs one test file at a time.
            const linked = kind === 'dynamic-import' ? loader.link(path, importer, bun.main) : undefined;
            if (linked === undefined) return undefined;
            return linked.startsWith(CODE) ? generate(linked.slice(CODE.length)) : { path: linked, namespace: 'file' };
        });
        build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
            contents: generated.get(path) as string,
            loader: 'js',
        }));
        build.onLoad({ filter: SCRIPT }, ({ path }) => {
            if (path === bun.main) onTestFile();
            return loader.load(path);
        });
    }

    bun.plugin({ name: 'mockswap', setup });
    announcement().setUp = project.setUp;
}
