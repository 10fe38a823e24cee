import { type Loaded, type Loader, resolveSync } from 'bun';
import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { packageNameOf } from '../../transform/analysis/imports';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import { cached } from '../../transform/cache';
import type { HostFacts } from '../../transform/options';
import type { Project } from '../../transform/project';
import type { Link } from '../../transform/rewrite/links';
import { literal } from '../../transform/rewrite/registration';
import { encodeForQuery } from '../../transform/rewrite/steps';
import { BundlePlan, VARIANT, variantIn } from '../graph/bundle-plan';
import { type Request, type Resolving, runNow } from '../graph/resolving';
import { facadeCode, isCommonJs } from '../node/commonjs-facade';
import { withTagsAsReads } from './jsx-tags';

/** With URL-encoded code after it, the specifier of a module that has that code. */
export const CODE = 'mockswap-code:';

/** At the end of a module's path: which run of `reload` it is. */
const RELOAD = /[?&]mockswap-reload=\d+$/;

/** A script's path, with any query. */
export const SCRIPT = /^(.*?\.[cm]?[jt]sx?)(\?.*)?$/;

function resolveRequest({ specifier, importer, kind }: Request): string {
    return kind === 'require' ? createRequire(importer).resolve(specifier) : resolveSync(specifier, dirname(importer));
}

function loaderOf(file: string): Loader {
    // Bun allows JSX in a `.js` file.
    return extname(file) === '.js' ? 'jsx' : (extname(file).replace(/^\.[cm]?/, '') as Loader);
}

const WATCH = '?mockswap-watch';

/** `--watch` sees only the files that Bun has read itself, and nothing tells whether it is on. */
function watch(file: string): void {
    import(file + WATCH, { with: { type: 'text' } }).catch(() => undefined);
}

/**
 * Bun asks a plugin neither to resolve a bare name nor to change what its compiler made. So imports are linked in the
 * code, as in a bundle, and the transform reads the file as it was written, which keeps its lines too.
 */
export class BunLoader {
    private readonly plan: BundlePlan;
    /** The files that call `Mock.module`. */
    private readonly callers = new Set<string>();
    private readonly commonJs = new Map<string, boolean>();

    constructor(private readonly project: Project) {
        this.plan = new BundlePlan(project, {
            codePrefix: CODE,
            pathOf: path => path,
            canAwaitImports: true,
            isUncompiled: true,
        });
    }

    /** `undefined` leaves the file to Bun. */
    load(path: string): Loaded | undefined {
        const [, file = '', query = ''] = SCRIPT.exec(path) ?? [];
        if (query === WATCH || !this.project.selection.has(file)) return undefined;
        watch(file);
        const loader = loaderOf(file);
        const written = this.plan.sources.textOf(file);
        const source = loader.endsWith('x') ? this.withTags(written, file) : written;
        const facts = runNow(this.factsOf(file, query, written), resolveRequest);
        const result = this.project.transform({ ...facts, file, source, hasTypes: loader.startsWith('ts') });
        return result && { contents: result.code, loader };
    }

    /** For an `import()` of a computed name, which has no link in the code. */
    link(specifier: string, importer: string, testFile: string): string | undefined {
        if (!this.callers.has(testFile) || !this.project.selection.has(importer) || specifier.includes('?'))
            return undefined;
        return runNow(this.plan.linkOf(testFile, specifier, importer), resolveRequest);
    }

    private withTags(source: string, file: string): string {
        if (!/<\/|\/>/.test(source)) return source;
        const packages = this.project.packagesFor(file);
        const isRewritten = (specifier: string): boolean =>
            mayCallMockModule(source) || packages.isDependency(packageNameOf(specifier) ?? '');
        return cached(this.project.selection.config.root, `tags of ${file}`, packages.stamp + source, () =>
            withTagsAsReads(source, file, isRewritten),
        );
    }

    private *factsOf(file: string, query: string, source: string): Resolving<HostFacts> {
        const ofInstance = query.replace(RELOAD, '');
        const variant = variantIn(ofInstance);
        const isPlanned = variant.instanceOf !== undefined || mayCallMockModule(source);
        const { mocks, links = [] } = isPlanned ? yield* this.plan.factsOf(file, source, variant, false) : {};
        if (mocks) this.callers.add(file);
        const next = `${literal(`${file}${ofInstance}${ofInstance ? '&' : '?'}mockswap-reload=`)} + n`;
        return {
            self: { specifier: file + query },
            next: 'engine',
            again: { module: `n => import(${next})`, commonjs: `n => require(${next})` },
            mocks,
            links: yield* this.withFacades(file, links),
        };
    }

    /** Bun copies a CommonJS module's exports for those who import it, so they get a facade that follows a swap. */
    private *withFacades(file: string, links: readonly Link[]): Resolving<Link[]> {
        const { sources } = this.plan;
        const facades: Link[] = [];
        for (const { kind, specifier } of sources.summaryOf(file).imports) {
            if (kind !== 'import') continue;
            const to = links.find(link => link.kind === kind && link.specifier === specifier)?.to;
            const path = to && 'specifier' in to ? to.specifier : yield* sources.resolve(specifier, file, kind);
            const imported = path?.replace(VARIANT, '');
            if (imported === undefined || !this.isCommonJs(imported)) continue;
            const [from, whole] = [literal(path), `import.meta.require(${literal(path)})`];
            const code = facadeCode(
                imported,
                undefined,
                this.project,
                `import * as real from ${from}; export * from ${from};`,
                whole,
            );
            facades.push({ kind, specifier, to: { specifier: CODE + encodeForQuery(code as string) } });
        }
        // The first link for a specifier counts.
        return [...facades, ...links];
    }

    private isCommonJs(file: string): boolean {
        if (!/\.c?js$/.test(file) || !this.project.selection.has(file)) return false;
        if (!this.commonJs.has(file)) this.commonJs.set(file, isCommonJs(this.plan.sources.textOf(file)));
        return this.commonJs.get(file) as boolean;
    }
}
