import type { Binding, Reference } from '../../contract/live-module';
import { isFunction } from '../../reflection/functions';
import { isObject, type Key } from '../../reflection/properties';
import { descriptorUnderLayers } from '../../slots/property-slot';
import type { Slot } from '../../slots/slot';
import { propertyTarget } from '../object-target';
import { cannotReplace } from '../refusals';
import type { Target } from '../target-type';
import { bindingSlot } from './binding-slot';
import { originOf, variablesOf } from './commonjs-links';
import { hasImporters, importersSlot } from './importers';
import { reloadedAs } from './instances';
import type { Live } from './registry';

/** The slots of another module's export. `from` lists the exports that led to it, since barrels may form a cycle. */
export type Follow = (module: object, name: string, from: readonly object[]) => Slot[];

function ownSlots(live: Live, name: string, local: string): Slot[] {
    const binding = live.bindings.get(local);
    if (binding === undefined)
        throw cannotReplace(name, `${live.record.file} has no variable for it`, 'Swap its members instead.');
    return [binding, ...(name === 'default' ? behindDefault(live, binding) : [])].map(one => bindingSlot(live, one));
}

/** After `export default parse`, the module's own code calls `parse`. esbuild makes it `var file_default = parse`. */
function behindDefault(live: Live, [local, get]: Binding): Binding[] {
    const { defaultAlias } = live.record;
    const isCompiled = defaultAlias === undefined && /_default\d*$/.test(local) && isFunction(get());
    const names = isCompiled ? [...live.bindings.keys()] : [defaultAlias];
    return names.flatMap(name => {
        const other = name === undefined || name === local ? undefined : live.bindings.get(name);
        return other?.[2] !== undefined && Object.is(other[1](), get()) ? [other] : [];
    });
}

function starOf(live: Live, name: string, passed: readonly object[]): Reference | undefined {
    const place = live.record.stars.find(
        at => name in Object(live.moduleAt(at)) && !passed.includes(live.moduleAt(at) as object),
    );
    return place === undefined ? undefined : [place, name];
}

/** An export of an ES module is a variable of the module that declares it. */
export function namespaceSlots(
    live: Live,
    namespace: object,
    key: Key,
    follow: Follow,
    from: readonly object[],
): Slot[] {
    live.checkIsTransformed();
    const name = String(key);
    const passed = [...from, namespace];
    const to = live.links.get(name)?.[0] ?? starOf(live, name, passed);
    // Node lets a CommonJS file require an ES module, and take copies of its exports.
    const own = live.record.self as object;
    const copies = importersSlot(own, name);
    if (typeof to === 'string') {
        const reloaded = reloadedAs(live);
        return [copies, ...ownSlots(live, name, to), ...(reloaded ? ownSlots(reloaded, name, to) : [])];
    }
    const module = to && live.moduleAt(to[0]);
    if (to !== undefined && to[1] !== '*' && isObject(module))
        return [...(hasImporters(own) ? [copies] : []), ...follow(module, to[1], passed)];
    const cause =
        to === undefined ? `${live.record.file} has no variable for it` : 'it is a whole module that is passed on';
    throw cannotReplace(key, cause, `Swap its members instead: swap(module[${JSON.stringify(name)}], { name: fake })`);
}

/** An export of a CommonJS module is a property, and may be a variable of the module and a copy in each importer too. */
export function commonJsSlots(
    live: Live,
    exports: object,
    key: Key,
    asProperty: Target,
    follow: Follow,
    from: readonly object[],
): Slot[] {
    live.checkIsTransformed();
    if (typeof key !== 'string') return asProperty.slots(key);
    const origin = originOf(live, exports, key);
    if (origin !== undefined && !from.includes(origin[0])) return follow(...origin, [...from, exports]);
    const reloaded = reloadedAs(live);
    const newExports = reloaded?.record.self as object;
    return [
        ...ownCommonJsSlots(live, exports, key, asProperty),
        ...(reloaded ? ownCommonJsSlots(reloaded, newExports, key, propertyTarget(newExports)) : []),
    ];
}

/** The slots of an export that this instance of the module doesn't merely pass on. */
export function ownCommonJsSlots(live: Live, exports: object, key: string, asProperty: Target): Slot[] {
    const variables = variablesOf(live, exports, key).map(binding => bindingSlot(live, binding));
    // A compiler's getter reads the variable, and needs no change.
    const original = descriptorUnderLayers(exports, key) ?? Object.getOwnPropertyDescriptor(exports, key);
    const isGetter = variables.length > 0 && original?.get !== undefined;
    return [importersSlot(exports, key), ...variables, ...(isGetter ? [] : asProperty.slots(key))];
}
