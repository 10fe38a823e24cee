import { isPlain, isRevoked, peek, tagOf } from '../reflection/properties';
import { type AddPair, addProperties, Comparison, isAtom } from '../values/equality';
import { isIndex, keysAfter } from '../values/items';
import { type HiddenState, SEALED } from '../values/kinds';

/** Of an error, only the name and the message count. Of a regular expression, only its text. */
const IGNORED_STATE = ['cause', 'errors', 'lastIndex'];

/** The equality that suites written for ts-mocking-bird rely on. */
export class LenientComparison extends Comparison {
    /** `-0` is `0`. */
    protected override same(actual: unknown, wanted: unknown): boolean {
        return actual === wanted || super.same(actual, wanted);
    }

    /** A class is known by `constructor`, if at all. */
    protected override sameClass(actual: object, wanted: object): boolean {
        if (super.sameClass(actual, wanted)) return true;
        if (tagOf(actual) === 'Error' || (isPlain(actual) && isPlain(wanted))) return true;
        const [ours, theirs] = [peek(actual, 'constructor'), peek(wanted, 'constructor')];
        return ours === theirs || ours === undefined || theirs === undefined;
    }

    /** A boxed value is its primitive. */
    protected override valueToCompare(value: unknown): unknown {
        const isBoxed = !isAtom(value) && !isRevoked(value) && /^(Number|String|Boolean)$/.test(tagOf(value));
        return isBoxed ? (value as object).valueOf() : value;
    }

    /** An instance is compared by its properties, even if all of its state is private. */
    protected override hiddenStateOf(object: object): HiddenState {
        const state = super.hiddenStateOf(object);
        if (state === SEALED) return tagOf(object) === 'Object' ? undefined : state;
        return state && Object.fromEntries(Object.entries(state).filter(([name]) => !IGNORED_STATE.includes(name)));
    }

    /** The properties of an error, a date and their kin don't count, and neither do a class's getters. */
    protected override compareProperties(actual: object, wanted: object, hasHiddenState: boolean, add: AddPair): void {
        if (!hasHiddenState) addProperties(actual, wanted, add);
    }

    /** Only an array's items count, and a hole is `undefined`. */
    protected override compareOtherKeys(actual: unknown[], wanted: unknown[], from: number, add: AddPair): void {
        if (from === wanted.length) return;
        for (const key of new Set([...keysAfter(wanted, from), ...keysAfter(actual, from)]))
            if (isIndex(key)) add(key, peek(actual, key), peek(wanted, key));
    }
}
