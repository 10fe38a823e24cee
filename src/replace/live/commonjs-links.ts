import type { Binding } from '../../values/live-module';
import { isObject, peek } from '../../values/properties';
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
    return [...references, ...live.record.stars.map(place => [place, name] as const)].flatMap(reference => {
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
    return [...new Set(linksOf(live, name))].flatMap(to => {
        const binding = typeof to === 'string' && !live.imports.has(to) ? live.bindings.get(to) : undefined;
        return binding?.[2] !== undefined && Object.is(binding[1](), value) ? [binding] : [];
    });
}
