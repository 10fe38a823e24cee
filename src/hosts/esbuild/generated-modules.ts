import { resolve } from 'node:path';
import type { BuildOptions, OnLoadArgs, PluginBuild } from 'esbuild';
import type { Project } from '../../transform/project';
import type { Link } from '../../transform/rewrite/links';
import { literal } from '../../transform/rewrite/registration';
import { type BundleFacts, BundlePlan, VARIANT, variantIn } from '../graph/bundle-plan';
import { SELF } from '../graph/mock-facade';
import { type Resolving, runLater } from '../graph/resolving';
import { awaitingCyclesOf } from './awaiting-cycles';

const CODE = 'mockswap-code:';
const NAMESPACE = 'mockswap';

function entryPointsOf({ entryPoints = [], absWorkingDir = '.' }: BuildOptions): string[] {
    const given = Object.values(entryPoints) as (string | { in: string })[];
    return given.map(entry => resolve(absWorkingDir, typeof entry === 'string' ? entry : entry.in));
}

/**
 * With code splitting, what an `import()` shares with the test file would move to a chunk that runs before the file has
 * given its mocks. What is required stays in the chunk, and still runs only when it is asked for.
 */
function inSameChunk(link: Link): Link {
    if (!('specifier' in link.to) || link.kind !== 'import') return link;
    return { ...link, dynamic: `Promise.resolve().then(() => require(${literal(link.to.specifier)}))` };
}

/** The modules that `Mock.module` and `reload` add to an esbuild bundle. */
export class GeneratedModules {
    private plan: BundlePlan | undefined = undefined;
    private latestSearch: Promise<string[]> = Promise.resolve([]);
    private readonly codes = new Map<string, string>();

    constructor(private readonly build: PluginBuild) {
        build.onStart(() => void (this.plan = undefined));
        build.onResolve({ filter: /\?mockswap=/ }, ({ path }) => {
            const suffix = VARIANT.exec(path)?.[0];
            return suffix && !path.startsWith('.')
                ? { path: path.slice(0, -suffix.length), suffix, sideEffects: true }
                : undefined;
        });
        build.onResolve({ filter: /^mockswap(-code:|:self$)/ }, ({ path, importer }) => {
            if (path === SELF) return { path: importer, namespace: NAMESPACE };
            // esbuild names a module's variables after its path, which must therefore be short.
            // Coverage reports leave out what is under node_modules.
            const name = `/node_modules/generated-${[...this.codes.values(), path].indexOf(path)}`;
            this.codes.set(name, path);
            return { path: name, namespace: NAMESPACE, sideEffects: true };
        });
        build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
            contents: decodeURIComponent((this.codes.get(path) as string).slice(CODE.length)),
            resolveDir: build.initialOptions.absWorkingDir ?? process.cwd(),
        }));
    }

    /** With the files that they depend on. */
    async factsOf(
        project: Project,
        { path: file, suffix }: OnLoadArgs,
        source: string,
    ): Promise<[BundleFacts, string[]]> {
        const variant = variantIn(suffix);
        if (!BundlePlan.concerns(source, variant)) return [{}, []];
        const plan = this.planOf(project);
        const isEntryPoint = entryPointsOf(this.build.initialOptions).includes(file);
        const facts = await this.run(plan.factsOf(file, source, variant, isEntryPoint));
        const links = this.build.initialOptions.splitting ? facts.links?.map(inSameChunk) : facts.links;
        return [{ ...facts, links }, [...plan.sources.files]];
    }

    /** One search runs at a time, so that each finds the names that the others have resolved. */
    awaitingCyclesOf(project: Project, file: string): Promise<string[]> {
        const search = (): Promise<string[]> => this.run(awaitingCyclesOf(file, this.planOf(project).sources));
        return (this.latestSearch = this.latestSearch.then(search, search));
    }

    private planOf(project: Project): BundlePlan {
        return (this.plan ??= new BundlePlan(project, { codePrefix: CODE, pathOf: path => path }));
    }

    private run<T>(work: Resolving<T>): Promise<T> {
        return runLater(work, async ({ specifier, importer, kind }) => {
            const options = {
                importer,
                resolveDir: resolve(importer, '..'),
                kind: kind === 'import' ? 'import-statement' : 'require-call',
            } as const;
            const { path, external, errors } = await this.build.resolve(specifier, options);
            return errors.length > 0 ? undefined : external ? specifier : path;
        });
    }
}
