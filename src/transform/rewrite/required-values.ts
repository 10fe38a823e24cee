import type { Requires } from '../analysis/requires';
import { rangeOf } from '../analysis/syntax';
import type { Edits } from './edits';
import { literal } from './registration';

/** After one of these, a second `require` of the same name could give something else. */
const CHANGES_REQUIRE =
    /\b(resetModules|doMock|dontMock|(do)?[uU]nmock|setMock|require\.cache|Module\._cache|mock-require)\b/;

/** For Node's loader. A module that took itself out of the cache would run again, but is still among the children. */
const REQUIRE_AGAIN =
    '(id => ((module.children || []).find(c => !(c.filename in require.cache) && c.filename === require.resolve(id))' +
    ' || { exports: require(id) }).exports)';

export interface RequireFacts {
    /** It has a `require` of its own making, or may return before its last `require`. */
    readonly isIrregular: boolean;
    /** `module` is Node's or Jest's. */
    readonly hasModule: boolean;
}

/**
 * Code for the list of what the top-level `require` calls gave. Where it can, it asks again, which leaves every
 * character of the file in place.
 */
export function requiredValues({ list }: Requires, edits: Edits, { isIrregular, hasModule }: RequireFacts): string {
    if (list.length === 0) return '[]';
    const mustKeep = isIrregular || CHANGES_REQUIRE.test(edits.source);
    const [keep, again] = [edits.name('keep'), hasModule ? edits.name('again') : 'require'];
    if (mustKeep) edits.append(`function ${keep}(n, v) { return ${keep}[n] = v; }`);
    const values: string[] = [];
    for (const [at, required] of list.entries()) {
        if ('member' in required) {
            values.push(`(${values[required.member[0]]} || 0)[${literal(required.member[1])}]`);
        } else if (mustKeep) {
            edits.wrap(...rangeOf(required.call), `${keep}(${at}, `, ')');
            values.push(`${keep}[${at}]`);
        } else {
            values.push(`${again}(${literal(required.specifier)})`);
        }
    }
    const code = `[${values.join(', ')}]`;
    return hasModule && !mustKeep ? `(${again} => ${code})${REQUIRE_AGAIN}` : code;
}
