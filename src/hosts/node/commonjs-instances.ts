import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { FILES_KEY, HOST_KEY, type MockedFile, type ModuleHost } from '../../contract/mocked-file';
import { resolve, runNow } from '../graph/resolving';
import { resolveAsRequire } from './graphs';
import type { NodeLoader } from './loader';
import { testFileIn } from './urls';

type Loadable = NodeJS.Module & { load(file: string): void };

/** The test file that each instance of a CommonJS module belongs to. */
export const instanceOwners = new WeakMap<object, string>();

/** `require`, for the files that call `Mock.module` and for what they import. Generated code calls its methods. */
class Adapter {
    /** For each test file, its own instances by their files. */
    private readonly instances = new Map<string, Map<string, NodeJS.Module>>();
    private hasHookedCreateRequire = false;

    constructor(private readonly loader: NodeLoader) {}

    /** `module` is given for a CommonJS test file. */
    hostOf(testFile: string, described: Pick<ModuleHost, 'facts'>, module?: NodeJS.Module): ModuleHost {
        let file: MockedFile;
        const install = (running: MockedFile): void => {
            file = running;
            // A runner in watch mode loads the file again.
            this.instances.set(testFile, new Map());
            if (module !== undefined) this.adopt(module, testFile);
            this.hookCreateRequire();
        };
        const requireReal = (at: number): unknown =>
            this.require(module as NodeJS.Module, file.modules[at]?.specifier as string, testFile, true);
        return { ...described, install, ...(module && { requireReal }) };
    }

    /** The exports of a test file's own instance of a module. */
    instanceOf(file: string, testFile: string, parent?: NodeJS.Module): unknown {
        const instances = this.instances.get(testFile) as Map<string, NodeJS.Module>;
        if (instances.has(file)) return instances.get(file)?.exports;
        const instance = new Module(file, parent) as Loadable;
        instances.set(file, instance);
        try {
            this.adopt(instance, testFile).load(file);
        } catch (error) {
            instances.delete(file);
            throw error;
        }
        if (!types.isModuleNamespaceObject(instance.exports)) return instance.exports;
        this.fileNamed(testFile)?.refuse(
            `${this.loader.project.selection.nameOf(file)} is an ES module that leads to a mocked one, and Node has only one instance of it for require.\n` +
                'Load it with import, or write the test file as an ES module.',
        );
    }

    /** For `reload`. */
    runAgain(module: NodeJS.Module): void {
        const instance = new Module(module.filename) as Loadable;
        const testFile = instanceOwners.get(module);
        (testFile === undefined ? instance : this.adopt(instance, testFile)).load(module.filename);
    }

    private adopt<M extends NodeJS.Module>(module: M, testFile: string): M {
        instanceOwners.set(module, testFile);
        // The `require` that Node gives a module calls this.
        module.require = (specifier: string): unknown => this.require(module, specifier, testFile, false);
        return module;
    }

    private require(parent: NodeJS.Module, specifier: string, testFile: string, isReal: boolean): unknown {
        const { graphs, resolver } = this.loader;
        const graph = runNow(graphs.of(testFile), resolver);
        const id = runNow(resolve(specifier, parent.filename, 'require'), resolveAsRequire);
        const at = isReal ? -1 : graph.mockOf(id, specifier);
        if (at !== -1) return this.fileNamed(testFile)?.modules[at]?.forRequire();
        if (runNow(graph.leadsToMock(id), resolver)) return this.instanceOf(id as string, testFile, parent);
        return Module.prototype.require.call(parent, specifier);
    }

    private fileNamed(name: string): MockedFile | undefined {
        return (Reflect.get(globalThis, Symbol.for(FILES_KEY)) as Map<string, MockedFile> | undefined)?.get(name);
    }

    /** An ES module's `createRequire(import.meta.url)` tells by that URL which instance it is. */
    private hookCreateRequire(): void {
        if (this.hasHookedCreateRequire) return;
        this.hasHookedCreateRequire = true;
        const { createRequire } = Module;
        Module.createRequire = (from): NodeJS.Require => {
            const plain = createRequire(from);
            const url = String(from);
            if (!url.startsWith('file:')) return plain;
            const filename = fileURLToPath(url);
            const testFile = testFileIn(url) ?? this.loader.project.selection.nameOf(filename);
            if (!this.instances.has(testFile)) return plain;
            const parent = Object.assign(new Module(filename), { filename, paths: plain.resolve.paths('_') });
            return Object.assign((specifier: string) => this.require(parent, specifier, testFile, false), plain);
        };
        Module.syncBuiltinESMExports();
    }
}

export function installAdapter(loader: NodeLoader): void {
    Object.defineProperty(globalThis, Symbol.for(HOST_KEY), { value: new Adapter(loader), configurable: true });
}
