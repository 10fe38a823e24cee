import { hashOf } from '../../transform/cache';
import type { HostFacts } from '../../transform/options';
import type { Project } from '../../transform/project';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import { BundlePlan, VARIANT, variantIn } from '../graph/bundle-plan';
import { SELF } from '../graph/mock-facade';
import { type Resolving, runLater } from '../graph/resolving';
import type { Context } from '../rollup/context';
import { CODE } from '../rollup/generated-modules';
import { ABSENT, namesMockedIn } from './mock-facts';

/** In the id of a test file's own instance of a module. Its value is a hash, since Vite decodes parts of a URL. */
const INSTANCE = /[?&]mockswap-for=(\w+)/;

/** After an importer's id: the plan is asking, and wants the real module. */
const UNLINKED = '?mockswap-unlinked';

/** The variable for a default export. Vitest's V8 coverage counts one of any other name as a statement. */
export const DEFAULT_NAME = '__vite_ssr_export_default__';

/** If Vite saw this `import()`, it would put an import on the file's first line, and leave that out of the source map. */
const AGAIN =
    'n => (0, eval)("url => import(url)")(import.meta.url + (import.meta.url.includes("?") ? "&" : "?") + "mockswap-reload=" + n)';

/**
 * What `Mock.module` and `reload` add where Vite serves each module to a browser. The browser keeps one instance for each
 * URL, so a query gives another. Imports are linked as Vite resolves them, and all instances of a file have the same code.
 */
export class BrowserModules {
    private plan: BundlePlan | undefined = undefined;
    /** The files that call `Mock.module`, by the hashes of their names. */
    private readonly testFiles = new Map<string, string>();
    private readonly callers = new Set<string>();
    private readonly readForNames = new Set<string>();

    /** `entries` are the files that the runner imports, by URLs of its own. */
    constructor(
        private readonly project: () => Project,
        private readonly entries: ReadonlySet<string>,
    ) {}

    /** For when a file has changed. */
    forgetPlan(): void {
        this.plan = undefined;
        this.readForNames.clear();
    }

    /** Vite's search for dependencies transforms no file, and gives up at a name that it can't resolve. */
    namesMockedIn(importer: string): string[] {
        const file = withoutQuery(importer);
        if (this.readForNames.has(file) || !this.project().selection.has(file)) return [];
        this.readForNames.add(file);
        return namesMockedIn(file, this.project());
    }

    /** Whether the imports of this module lead where the plan says. */
    isLinked(id: string): boolean {
        return this.testFileOf(id) !== undefined;
    }

    async factsOf(context: Context, file: string, source: string): Promise<HostFacts> {
        const work = mayCallMockModule(source) ? this.currentPlan().factsOf(file, source, {}, false) : undefined;
        const mocks = work && (await this.run(context, work)).mocks;
        this.callers[mocks ? 'add' : 'delete'](file);
        if (mocks) this.testFiles.set(hashOf(this.project().selection.nameOf(file)), file);
        return {
            // By any URL that Vite would write, such a file would run a second time.
            self: this.entries.has(file) ? { expression: 'void 0' } : { specifier: SELF },
            defaultName: DEFAULT_NAME,
            next: 'tool',
            again: { module: AGAIN },
            mocks,
        };
    }

    /** The specifier to resolve in place of this one, if it leads to a mock or to an instance. */
    async link(context: Context, specifier: string, importer: string): Promise<string | undefined> {
        const testFile = this.testFileOf(importer);
        if (testFile === undefined || specifier === SELF || specifier.startsWith(CODE)) return undefined;
        return this.run(context, this.currentPlan().linkOf(testFile, specifier, withoutQuery(importer)));
    }

    /** The id for the plan's spelling of an instance. */
    instanceId(specifier: string): string | undefined {
        const { instanceOf } = variantIn(specifier);
        return instanceOf && specifier.replace(VARIANT, `?mockswap-for=${hashOf(instanceOf)}`);
    }

    private testFileOf(id: string): string | undefined {
        return this.callers.has(id) ? id : this.testFiles.get(INSTANCE.exec(id)?.[1] ?? '');
    }

    private currentPlan(): BundlePlan {
        return (this.plan ??= new BundlePlan(this.project(), {
            codePrefix: CODE,
            pathOf: path => path,
            canAwaitImports: true,
        }));
    }

    private run<T>(context: Context, work: Resolving<T>): Promise<T> {
        return runLater(work, async ({ specifier, importer }) => {
            const id = (await context.resolve(specifier, importer + UNLINKED))?.id;
            return id?.startsWith(ABSENT) ? undefined : id?.replace(/\?v=\w+$/, '');
        });
    }
}

function withoutQuery(id: string): string {
    return id.replace(/\?[^/]*$/, '');
}
