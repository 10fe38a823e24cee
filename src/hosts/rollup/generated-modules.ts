import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { hashOf } from '../../transform/cache';
import type { HostFacts } from '../../transform/options';
import type { Project } from '../../transform/project';
import type { SourceMap } from '../../transform/source-maps';
import type { Transformed } from '../../transform/transform';
import { BundlePlan, VARIANT, type Variant, variantIn } from '../graph/bundle-plan';
import { SELF } from '../graph/mock-facade';
import { runLater } from '../graph/resolving';
import { isCommonJs } from '../node/commonjs-facade';
import type { Context } from './context';

export const CODE = 'mockswap-code:';

interface Kept {
    readonly source: string;
    readonly map: SourceMap | undefined;
}

/** What the compilers made of a file, from which its further modules are made. Rollup keeps it for the next build. */
export function keptForVariants(source: string, map: SourceMap | undefined): object {
    return { mockswap: { source, map: map && { ...map } } satisfies Kept };
}

/** The modules that `Mock.module` and `reload` add to a Rollup build. */
export class GeneratedModules {
    private readonly codes = new Map<string, string>();
    private readonly variants = new Map<string, { file: string; variant: Variant }>();
    private plan: BundlePlan | undefined = undefined;

    constructor(private readonly project: () => Project) {}

    forgetPlan(): void {
        this.plan = undefined;
    }

    has(id: string): boolean {
        return this.codes.has(id) || this.variants.has(id);
    }

    hasCode(id: string): boolean {
        return this.codes.has(id);
    }

    /** Rollup reads the first module of a file to make the others, also where no test imports that one. */
    isMockedName(name: string | undefined): boolean {
        return this.plan?.isMockedName(name ?? '') === true;
    }

    resolve(source: string, importer: string | undefined): string | { id: string; moduleSideEffects: true } | null {
        if (source === SELF) return importer ?? null;
        const query = VARIANT.exec(source)?.[0];
        let id: string;
        if (source.startsWith(CODE)) {
            id = `\0mockswap-${hashOf(source)}`;
            this.codes.set(id, decodeURIComponent(source.slice(CODE.length)));
        } else if (query !== undefined) {
            const file = source.slice(0, -query.length);
            // A name beside the file's own. With a query, other plugins would not take it for a script.
            id = `${file}.mockswap-${hashOf(query).slice(0, 12)}${file.endsWith('.cjs') ? '.cjs' : '.js'}`;
            this.variants.set(id, { file, variant: variantIn(query) });
        } else {
            return this.has(source) ? source : null;
        }
        return { id, moduleSideEffects: true };
    }

    async load(context: Context, id: string): Promise<Transformed | string> {
        const code = this.codes.get(id);
        if (code !== undefined) return code;
        const { file, variant } = this.variants.get(id)!;
        const { source, map } = (await context.load({ id: file })).meta.mockswap as Kept;
        const facts = await this.factsOf(context, id, file, source, variant);
        const withSources = map && { ...map, sources: map.sources.length === 1 ? [file] : map.sources };
        const result = this.project().transform({
            ...facts,
            file,
            source,
            compilersMap: () => withSources,
            alwaysMap: true,
        });
        return result ?? source;
    }

    async factsOf(
        context: Context,
        id: string,
        file: string,
        source: string,
        variant: Variant = {},
    ): Promise<HostFacts> {
        const facts = { self: { specifier: id }, next: 'bundler' } as const;
        if (!BundlePlan.concerns(source, variant)) return facts;
        const plan = (this.plan ??= new BundlePlan(this.project(), { codePrefix: CODE, pathOf: path => path }));
        const work = plan.factsOf(file, source, variant, context.getModuleInfo(id)?.isEntry === true);
        const planned = await runLater(work, async ({ specifier, importer, kind }) => {
            const custom = { 'node-resolve': { isRequire: kind === 'require' } };
            const found = await context.resolve(specifier, importer, { custom });
            return found?.external && isAbsolute(found.id)
                ? specifier
                : found?.id.replace(/^\0|\?commonjs-[\w-]+$/g, '');
        });
        for (const read of plan.sources.files) if (existsSync(read)) context.addWatchFile(read);
        return { ...facts, ...planned, format: /\.c?js$/.test(file) && isCommonJs(source) ? 'commonjs' : undefined };
    }
}
