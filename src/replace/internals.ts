import { MisuseError, userFacing } from '../errors/errors';
import type { Anything } from '../reflection/functions';
import { defineHidden, type Key, peek } from '../reflection/properties';
import { printMember } from '../values/print';
import { bindingSlot } from './live/binding-slot';
import { variablesOf } from './live/commonjs-links';
import { reloadedAs } from './live/instances';
import type { Live } from './live/registry';
import { requireLiveModule } from './require-live-module';
import { TARGET, type Target, targetOf } from './target';

/** The transform's own variables, and a coverage tool's. */
const GENERATED = /^(\$ms\d*_|cov_\w+$|__vite_ssr_)/;

/** A compiler's own functions, which are not listed. */
const HELPER =
    /^(__(awaiter|generator|decorate|metadata|param|import\w+|exportStar|createBinding|setModuleDefault|defProp|name|export|toESM|toCommonJS|copyProps|getOwnProp\w+|hasOwnProp)|_interop\w+)$/;

function internalsTarget(first: Live): Target {
    const { isCommonJs, file } = first.record;
    const exports = first.record.self as object;
    const live = (): Live => reloadedAs(first) ?? first;
    const asModule = targetOf(exports);
    const isVariable = (key: Key): key is string =>
        typeof key === 'string' && live().bindings.has(key) && !GENERATED.test(key);
    const isUsers = (name: string): boolean =>
        isVariable(name) && !HELPER.test(name) && !(live().imports.has(name) && /^_|_\d+$/.test(name));
    const exportNames = (): string[] => (isCommonJs ? Object.keys(exports) : [...live().links.keys()]);
    const read = (key: Key): unknown => (isVariable(key) ? live().bindings.get(key)?.[1]() : peek(exports, key));
    /** A variable that is exported is swapped as the export, so that importers see it too. */
    const exportOf = (name: string): string | undefined => {
        if (isCommonJs)
            return exportNames().find(key => variablesOf(live(), exports, key).some(([own]) => own === name));
        const isDefault = name === live().record.defaultAlias && Object.is(peek(exports, 'default'), read(name));
        return isDefault ? 'default' : live().record.exports.find(([, to]) => to === name)?.[0];
    };
    return {
        lacks: `An import is swapped on its own module, and ${file} declares no top-level name`,
        isClosed: () => true,
        // tsc keeps an exported constant on `exports` alone.
        has: key => isVariable(key) || exportNames().some(name => name === (key as Key)),
        names: () => [...new Set([...[...live().bindings.keys()].filter(isUsers), ...exportNames()])],
        read,
        slots(key) {
            if (!isVariable(key)) return asModule.slots(key);
            const exported = exportOf(key);
            return exported === undefined ? [bindingSlot(live(), live().bindings.get(key)!)] : asModule.slots(exported);
        },
    };
}

/**
 * A module's top-level names, exported or not, to read or to `swap`. The module must be transformed.
 *
 * @example
 * swap(internals<{ round(cents: number): number }>(prices), { round: Math.floor });
 */
export const internals = userFacing((module: unknown): object => {
    const target = internalsTarget(
        requireLiveModule(module, 'internals', 'swap(internals(prices), { round: Math.floor })'),
    );
    const view = {};
    defineHidden(view, TARGET, target);
    for (const key of target.names()) {
        const set = userFacing((): never => {
            throw new MisuseError(
                `An assignment could not be undone. Use swap(internals(module), { ${printMember(undefined, key)}: value }).`,
            );
        });
        Object.defineProperty(view, key, { get: () => target.read(key), set, enumerable: true });
    }
    return view;
}) as <T extends object = Record<string, Anything>>(module: object) => T;
