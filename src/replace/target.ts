import { proxiedModuleOf } from '../proxy/proxied-module';
import { markOf } from '../reflection/marks';
import { hasOwn, tagOf } from '../reflection/properties';
import { exportGetterSlots } from '../slots/export-getter';
import { PROXIED } from '../slots/replacement-keys';
import { copyTarget, proxyTarget } from './copy-target';
import { dependencyTarget, originsOf } from './dependencies/dependency-target';
import { behindView } from './dependencies/overrides';
import { howToStopIgnoring } from './host-advice';
import { commonJsSlots, type Follow, namespaceSlots } from './live/live-target';
import { currentSetUp, type Live, liveModuleOf } from './live/registry';
import { MOCKED_MODULE, mockedNamespaces } from './mocked-module-target';
import {
    exportsAtDefault,
    exportsBehindCopy,
    isEmptyStandIn,
    isMarkedAsModule,
    isPrivateCopy,
    isSealedNamespace,
    packageOf,
} from './module-shapes';
import { namesOf, objectTarget, propertyTarget, refusingTarget } from './object-target';
import type { Target } from './target-type';

export type { Target };

/** On what `internals` returns: its target. */
export const TARGET = Symbol.for('mockswap.target');

/** Gives the target for an object of its kind, and nothing for any other. `from` lists the barrels that led to it. */
type Route = (given: object, from: readonly object[]) => Target | undefined;

/** From what a swap is given to its slots. The first route that knows the object has it. */
const ROUTES: readonly Route[] = [
    resultOfInternals,
    mockedModule,
    packageThatJestIgnores,
    dependency,
    transformedModule,
    proxiedModule,
    moduleLeftOutOfBundle,
    namespaceOfCommonJs,
    privateCopyOfModule,
    untransformedEsModule,
];

/** The routes that change the object itself, or the variables behind it. */
const IN_PLACE = ROUTES.slice(ROUTES.indexOf(dependency) + 1);

export function targetOf(given: object, from: readonly object[] = []): Target {
    return route(ROUTES, behindView(given), from);
}

function route(routes: readonly Route[], given: object, from: readonly object[] = []): Target {
    for (const find of routes) {
        const target = find(given, from);
        if (target !== undefined) return target;
    }
    return objectTarget(given);
}

/** Whether this is a module whose exports may be getters. */
export function isModuleOfExports(object: object): boolean {
    if (isMarkedAsModule(object) || isSealedNamespace(object) || hasOwn(object, TARGET)) return true;
    if (liveModuleOf(object)?.record.isCommonJs === false || mockedModule(object) !== undefined) return true;
    return proxiedModuleOf(object) !== undefined || exportsAtDefault(object) !== undefined;
}

function resultOfInternals(given: object): Target | undefined {
    return hasOwn(given, TARGET) ? markOf(given, TARGET) : undefined;
}

function mockedModule(given: object): Target | undefined {
    return markOf(mockedNamespaces.get(given) ?? given, MOCKED_MODULE);
}

function packageThatJestIgnores(given: object): Target | undefined {
    const name = packageOf(given, currentSetUp()?.ignoredPackages ?? []);
    if (name === undefined) return undefined;
    return refusingTarget(given, `Jest keeps ${name} from the transform`, howToStopIgnoring);
}

function dependency(given: object, from: readonly object[]): Target | undefined {
    // The variables of a transformed ES module reach every importer as they are.
    if (originsOf(given) === undefined || liveModuleOf(given)?.record.isCommonJs === false) return undefined;
    const isRefused = packageThatJestIgnores(exportsAtDefault(given) ?? given) !== undefined;
    if (isRefused || proxiedModuleOf(given) !== undefined) return undefined;
    return dependencyTarget(given, object => route(IN_PLACE, object, from), from.length > 0);
}

function transformedModule(given: object, from: readonly object[]): Target | undefined {
    const live = liveModuleOf(given);
    // A `jest.mock` factory's result is no transformed module, so one that looks like a copy is a barrel.
    return live === undefined || hasOwn(given, PROXIED) ? undefined : liveTarget(live, given, from);
}

function proxiedModule(given: object): Target | undefined {
    const proxied = proxiedModuleOf(given);
    return proxied && proxyTarget(proxied, given);
}

function moduleLeftOutOfBundle(given: object): Target | undefined {
    if (!isEmptyStandIn(given)) return undefined;
    const cause = 'the module is empty in this bundle, as a Node builtin is in a browser';
    const fix = (): string => 'Run this test under Node, or swap the module of your own that uses it.';
    return { ...refusingTarget(given, cause, fix), has: () => true };
}

function namespaceOfCommonJs(given: object): Target | undefined {
    const real = exportsAtDefault(given);
    return real && copyTarget(given, targetBehind(real), true);
}

function privateCopyOfModule(given: object): Target | undefined {
    if (!isPrivateCopy(given)) return undefined;
    const real = exportsBehindCopy(given);
    if (real !== undefined) return copyTarget(given, targetBehind(real), false);
    return refusingTarget(given, "this is one importer's private copy of a module, which no other importer sees");
}

/** The exports behind a copy may be known as a dependency's default export, but here they are the module. */
function targetBehind(real: object): Target {
    return mockedModule(real) ?? packageThatJestIgnores(real) ?? route(IN_PLACE, real);
}

function untransformedEsModule(given: object): Target | undefined {
    if (!isSealedNamespace(given) && !(currentSetUp()?.isDirect && tagOf(given) === 'Module')) return undefined;
    const frozen = isMarkedAsModule(given) || !Object.isFrozen(given) ? '' : 'the object is frozen, or ';
    return refusingTarget(given, `${frozen}this is an ES module that mockswap's transform has not seen`);
}

function liveTarget(live: Live, object: object, from: readonly object[]): Target {
    const follow: Follow = (module, name, passed) => targetOf(module, passed).slots(name);
    const { has, names, read } = namesOf(object);
    // Spelt out: V8 makes a new shape for each spread that is added to, which was a third of a swap's time.
    return {
        has,
        names,
        read,
        isClosed: () => true,
        slots: key =>
            live.record.isCommonJs
                ? commonJsSlots(live, object, key, propertyTarget(object), follow, from)
                : [...namespaceSlots(live, object, key, follow, from), ...exportGetterSlots(object, key)],
    };
}
