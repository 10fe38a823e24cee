import { builtin, loadedModules } from '../environment/host';
import { builtinNameOf } from '../slots/builtins';
import { originsOf } from './dependencies/dependency-target';
import { behindView } from './dependencies/overrides';
import { exportsAtDefault } from './module-shapes';

/** Where a module comes from, for an error to name. */
export type ModuleSource = { readonly builtin: string } | { readonly package: string } | { readonly file: string };

type VitestModules = Map<string, { exports?: unknown }>;

/** Vitest's own list, which is private. Without it, an error names no file. */
function fileInVitest(module: object): string | undefined {
    const worker = Reflect.get(globalThis, '__vitest_worker__') as
        { evaluatedModules?: { idToModuleMap?: VitestModules }; moduleCache?: VitestModules } | undefined;
    const modules = worker?.evaluatedModules?.idToModuleMap ?? worker?.moduleCache ?? [];
    return [...modules].find(([, { exports }]) => exports === module)?.[0];
}

/** For a path or a `file:` URL. */
export function sourceOfFile(place: string): ModuleSource {
    const file = (place.startsWith('file:') && builtin('url')?.fileURLToPath(place)) || place;
    const name = /.*\/node_modules\/((?:@[^/]+\/)?[^./][^/]*)\//.exec(file.replaceAll('\\', '/'))?.[1];
    return name === undefined ? { file } : { package: name };
}

/** `undefined` where the host doesn't tell, as for an ES module of the project in Node or in a bundle. It is slow. */
export function sourceOfModule(given: object): ModuleSource | undefined {
    const module = behindView(given);
    const real = exportsAtDefault(module) ?? module;
    const name = builtinNameOf(real);
    if (name !== undefined) return { builtin: name };
    // A package's own name comes first: its exports may be those of another package, passed on.
    const ids = [...(originsOf(module)?.keys() ?? [])].filter(id => !id.endsWith('.json'));
    const [specifier] = ids.flatMap(id => /^(?:@[^/]+\/[^/]+|[^./@][^/:]*)(?=\/|$)/.exec(id) ?? []);
    if (specifier !== undefined) return { package: specifier };
    const file = loadedModules().find(({ exports }) => exports === real)?.filename ?? fileInVitest(module) ?? ids[0];
    return file === undefined ? undefined : sourceOfFile(file);
}
