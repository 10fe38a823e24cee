import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { type Registry, REGISTRY_KEY } from '../../contract/live-module';
import { withOriginals } from '../../environment/host-originals';
import { runNow } from '../graph/resolving';
import { instanceOwners } from './commonjs-instances';
import type { NodeLoader } from './loader';
import { compiledFormat } from './typescript';

interface Compiling {
    id: string;
    exports: unknown;
    parent?: { filename?: string } | null;
    _compile(this: Compiling, source: string, file: string, format?: string | boolean): unknown;
}

/** What a required ES module imports passes off-thread hooks by. Mocha tries `require` first, and then `import`. */
function isMochaLoadingModule(module: Compiling, source: string, file: string, format: string | undefined): boolean {
    if (!/[\\/]mocha[\\/]lib[\\/]/.test(module.parent?.filename ?? '')) return false;
    return format === undefined
        ? !file.endsWith('.cjs') && /^(import|export)\b[^(]/m.test(source)
        : format === 'module';
}

type Namespace = { default?: unknown };

/** For an ES module that has a default export, `require` gives a second namespace, which adds `__esModule`. */
function registerSecondNamespace(namespace: Namespace, name: string): void {
    const registry = Reflect.get(globalThis, Symbol.for(REGISTRY_KEY)) as Registry | undefined;
    const record = registry?.latest.get(name)?.record;
    if (record === undefined || registry?.has(namespace)) return;
    if (Object.is((record.self as Namespace | undefined)?.default, namespace.default)) registry?.set(namespace, record);
}

/** Every way to compile for `require` ends here: Node's own, tsx, ts-node and @babel/register. */
export function hookRequire(loader: NodeLoader, seesRequiredModules: boolean): void {
    const prototype = Module.prototype as unknown as Compiling;
    const { _compile } = prototype;
    const transform = (module: Compiling, source: string, file: string, format?: string): string | undefined => {
        if (!loader.project.selection.has(file)) return undefined;
        if (!seesRequiredModules && isMochaLoadingModule(module, source, file, format)) {
            throw Object.assign(new Error(`${file} is an ES module, to be loaded with import().`), {
                code: 'ERR_REQUIRE_ESM',
            });
        }
        const required = { instanceOf: instanceOwners.get(module), isMain: module.id === '.' };
        return runNow(loader.transform(pathToFileURL(file).href, source, format, required), loader.resolver);
    };
    prototype._compile = function (source, file, given): unknown {
        // The first releases of Node 22 only say whether it is an ES module.
        const format = typeof given === 'string' ? given : given ? 'module' : undefined;
        const code = withOriginals(() => transform(this, source, file, format));
        const compiled = code !== undefined && typeof given === 'string' ? compiledFormat(given) : given;
        const result = _compile.call(this, code ?? source, file, compiled);
        if (types.isModuleNamespaceObject(this.exports))
            registerSecondNamespace(this.exports as Namespace, loader.project.selection.nameOf(file));
        return result;
    };
}
