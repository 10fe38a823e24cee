import vm from 'node:vm';
import { shared } from '../../state/shared-state';
import { asUsersCode } from './loader-originals';

const KEY = 'mockswap.namespace';

/** Code for a module's own namespace. An import of itself would lead elsewhere under a query, a mapper or a mock. */
export const OWN_NAMESPACE = `import.meta["${KEY}"]`;

/** In ESM mode, Jest makes each module through `node:vm`. This puts its namespace on its `import.meta`, unlisted. */
export function exposeNamespaces(): void {
    const type = vm.SourceTextModule as typeof vm.SourceTextModule | undefined;
    if (type === undefined) return;
    shared('jest namespaces', () => {
        vm.SourceTextModule = new Proxy(type, {
            construct(_, [code, options]: ConstructorParameters<typeof type>, subclass): object {
                const initializeImportMeta = (meta: ImportMeta, given: vm.SourceTextModule): void => {
                    Object.defineProperty(meta, KEY, { value: module.namespace });
                    options?.initializeImportMeta?.(meta, given);
                };
                const args = [code, { ...options, initializeImportMeta }];
                const module = Reflect.construct(type, args, subclass) as vm.SourceTextModule;
                // Under `require`, it runs before the loader has returned.
                module.evaluate = asUsersCode(module.evaluate);
                return module;
            },
        });
        return true;
    });
}
