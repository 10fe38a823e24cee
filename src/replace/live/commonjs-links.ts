import type { Binding } from '../../contract/live-module';
import { isFunction } from '../../reflection/functions';
import { isObject, peek } from '../../reflection/properties';
import type { Live } from './registry';

/** One export of one module. */
export type Export = readonly [module: object, name: string];

/** The links that the transform found in a CommonJS module, or else the variable of the export's own name. */
function linksOf(live: Live, name: string): NonNullable<ReturnType<Live['links']['get']>> {
    return live.links.get(name) ?? [name];
}

/** The exports of other modules that this one may have been copied from. */
export function sourcesOf(live: Live, name: string): Export[] {
    const references = linksOf(live, name).map(to => (typeof to === 'string' ? live.imports.get(to) : to));
    // That two modules hold the same object shows a link. That they hold the same number doesn't.
    if (isObject(peek(live.record.self as object, name))) live.objectExports.add(name);
    const stars = !live.links.has(name) || live.objectExports.has(name) ? live.record.stars : [];
    return [...references, ...stars.map(place => [place, name] as const)].flatMap(reference => {
        const module = reference && live.moduleAt(reference[0]);
        return reference && isObject(module) && reference[1] in module ? [[module, reference[1]] as const] : [];
    });
}

/** The export that this one only passes on, as in a barrel. */
export function originOf(live: Live, exports: object, name: string): Export | undefined {
    const value = peek(exports, name);
    return sourcesOf(live, name).find(([module, key]) => module !== exports && Object.is(peek(module, key), value));
}

/** The module's own variables that hold this export, and that its functions call it by. */
export function variablesOf(live: Live, exports: object, name: string): Binding[] {
    const value = peek(exports, name);
    const holdsIt = (binding: Binding | undefined): binding is Binding =>
        binding?.[2] !== undefined && !live.imports.has(binding[0]) && Object.is(binding[1](), value);
    const linked = [...new Set(linksOf(live, name))].map(to =>
        typeof to === 'string' ? live.bindings.get(to) : undefined,
    );
    // A function may have been exported in a way that the transform doesn't know, or as SWC's `_default = parse`.
    const isKnown = linked.some(holdsIt) && name !== 'default';
    return (isKnown || !isFunction(value) ? linked : [...live.bindings.values()]).filter(holdsIt);
}
