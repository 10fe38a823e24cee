import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isRelative } from '../../transform/analysis/imports';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import type { Project } from '../../transform/project';
import { literal } from '../../transform/rewrite/registration';
import type { MockFacts } from '../../transform/rewrite/waiting-imports';
import { MockGraph } from '../graph/mock-graph';
import { runLater } from '../graph/resolving';
import { Sources } from '../graph/sources';
import type { Context } from '../rollup/context';
import type { Caller } from './module-mocks';

export const WORKER = literal(join(__dirname, 'node-hooks.js'));

/** Before a bare name, the id of a package that is mocked and not installed. Vite must resolve every import. */
export const ABSENT = 'mockswap-absent:';

/** The bare names that a file mocks. Vite resolves a file's imports before our transform sees it. */
export function namesMockedIn(file: string, project: Project): string[] {
    const sources = new Sources(project);
    if (!mayCallMockModule(sources.textOf(file))) return [];
    return sources
        .summaryOf(file)
        .calls.flatMap(({ specifier }) => (isRelative(specifier) || specifier.startsWith('/') ? [] : specifier));
}

export function absentModule(id: string): string {
    return `throw new Error(${literal(`Cannot find package '${id.slice(ABSENT.length)}'. Only the test files that call Mock.module for it have it.`)});`;
}

export async function vitestMockFacts(
    context: Context,
    file: string,
    project: Project,
): Promise<MockFacts | undefined> {
    const sources = new Sources(project);
    const ids = new Map<string, string>();
    const { mocks } = await runLater(MockGraph.of(file, sources), async ({ specifier, importer }) => {
        const id = (await context.resolve(specifier, importer))?.id;
        if (importer === file && id !== undefined) ids.set(specifier, id);
        return id?.startsWith(ABSENT) ? undefined : id?.replace(/\?v=\w+$/, '');
    });
    if (mocks.length === 0) return undefined;
    for (const read of sources.files) if (read !== file && existsSync(read)) context.addWatchFile(read);
    const caller: Caller = {
        file,
        facts: mocks.map(({ facts }) => facts),
        ids: mocks.map(({ specifier, facts }) => ids.get(specifier) ?? facts.id ?? specifier),
    };
    // Vite has resolved the file's own imports by now, and the vm pools resolve no bare name.
    const vitest = literal((await context.resolve('vitest', file))?.id ?? 'vitest');
    return {
        specifiers: mocks.map(({ specifier }) => specifier),
        hostImport: `import * as $mockswap_vitest from ${vitest}; import * as $mockswap_modules from "node:module";`,
        host: `$mockswap_modules.createRequire(${WORKER})(${WORKER}).moduleHostFor(${literal(caller)}, $mockswap_vitest)`,
    };
}
