import { currentHost } from '../../environment/host';
import { isObject, type Key } from '../../reflection/properties';
import { propertySlot } from '../../slots/property-slot';
import type { Slot } from '../../slots/slot';
import { print } from '../../values/print';
import { warn } from '../../warnings/warn';
import { type Live, liveOf, registry } from '../live/registry';
import { cannotReplace } from '../refusals';

/** The names under which a project file exports this export of a dependency. */
function namesIn(live: Live, dependency: object, key: string): string[] {
    const { exports, stars } = live.record;
    const named = exports.filter(
        ([, to]) => typeof to !== 'string' && to[1] === key && live.moduleAt(to[0]) === dependency,
    );
    const isStarred = key !== 'default' && !live.links.has(key) && stars.some(at => live.moduleAt(at) === dependency);
    return [...named.map(([name]) => name), ...(isStarred ? [key] : [])];
}

/**
 * A project file that re-exports a dependency has no use of it to hook. Its importers get the fake where they read a
 * property of that file, as under Vitest and in CommonJS. An ES module's own link can't be changed, and a copy would not
 * follow the package's `export let`, so there the package must be listed.
 *
 * `isRequired`: the swap was given such a file, and so would do nothing without its importers.
 */
export function barrelSlots(dependency: object, id: string, key: Key, isRequired: boolean): Slot[] {
    if (typeof key !== 'string') return [];
    return [...(registry()?.latest.values() ?? [])].flatMap(({ record }) => {
        const { self, file, isCommonJs, stars, exports } = record;
        const mayPassOn = stars.length > 0 || exports.some(([, to]) => typeof to !== 'string');
        if (!mayPassOn || !isObject(self)) return [];
        return namesIn(liveOf(record), dependency, key).flatMap(name => {
            const isChangeable = Object.getOwnPropertyDescriptor(self, name)?.configurable === true;
            if (isChangeable && (isCommonJs || currentHost() === 'vitest')) return propertySlot(self, name);
            const cause = `${file} re-exports it from ${packageIn(id)}, and what imports it from there keeps the real one`;
            const fix = `Add this under "mockswap" in package.json: "packages": ["${packageIn(id)}"]`;
            if (isRequired) throw cannotReplace(key, cause, fix);
            warn('missed-swap', `${file}:${name}`, `The swap of ${print(key)} misses some files: ${cause}.\n${fix}`);
            return [];
        });
    });
}

/** An id is a specifier, or a path that Vite has resolved. */
function packageIn(id: string): string {
    const specifier = id.replace(/.*\/node_modules\//, '');
    return /^(@[^/]+\/)?[^/?]+/.exec(specifier)?.[0] ?? specifier;
}
