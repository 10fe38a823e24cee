import { MisuseError } from '../errors/errors';
import { isOpaque } from '../reflection/marks';
import { gettersOfPrivateState } from '../reflection/private-state';
import {
    enumerableKeys,
    hasOwn,
    isEnumerable,
    isObject,
    isRevoked,
    peek,
    tagOf,
    Thrown,
} from '../reflection/properties';
import { ABSENT, type Difference, type PathSegment, within } from './difference';
import { keysAfter } from './items';
import { type HiddenState, hiddenState, isMap, isSet, sameClass, SEALED } from './kinds';
import { matcherOf } from './matcher';
import { firstUnpaired } from './pairing';
import { matcherOfPartial } from './partials';
import { print } from './print';

/** Objects and arrays are walked without recursion. This only stops getters that make new objects for ever. */
const MOST_DEPTH = 100_000;
/** Sets, maps and matchers try candidates, which takes stack. */
const MOST_TRIALS = 300;
const ITEMS_AT_ONCE = 16;
/** Past this many items, an array's other properties aren't looked at only to count more differences. */
const LONG = 1000;

interface Pair extends Difference {
    readonly depth: number;
}

/** The items of an array that are yet to be compared. It lists the next few, so that a difference ends the work early. */
type Rest = (inside: Task[], hasDifference: boolean) => void;

type Task = Pair | Rest;

/** Whether a value can be compared without looking inside it. */
export function isAtom(value: unknown): boolean {
    return typeof value === 'function' ? matcherOf(value) === undefined : typeof value !== 'object' || value === null;
}

/** The one deep equality. Matchers count on the wanted side only. Its protected methods are its rules. */
export class Comparison {
    /** Pairs taken as equal until a difference shows. This is what ends a cycle. */
    private readonly assumed = new Map<object, Set<object>>();
    private readonly assumedInOrder: [Set<object>, object][] = [];
    private trials = 0;

    equal(actual: unknown, wanted: unknown): boolean {
        return this.differences(actual, wanted).length === 0;
    }

    /** The first `most` places where the two differ. `step` names the place of both in what holds them. */
    differences(actual: unknown, wanted: unknown, most = 1, step?: PathSegment): Difference[] {
        if (this.trials === MOST_TRIALS) throw tooDeep(`${MOST_TRIALS} sets, maps or matchers`);
        const found: Difference[] = [];
        const mark = this.assumedInOrder.length;
        const todo: Task[] = [{ actual, wanted, step, depth: 0 }];
        this.trials++;
        for (let task = todo.pop(); task !== undefined && found.length < most; task = todo.pop()) {
            const inside: Task[] = [];
            const difference =
                typeof task === 'function' ? void task(inside, found.length > 0) : this.compare(task, inside);
            if (difference !== undefined) found.push(difference);
            else while (inside.length > 0) todo.push(inside.pop() as Task);
        }
        this.trials--;
        if (found.length > 0) for (const [partners, one] of this.assumedInOrder.splice(mark)) partners.delete(one);
        return found;
    }

    /** Compares the pair's surface, and lists in `inside` what is left to compare. */
    private compare(pair: Pair, inside: Task[]): Difference | undefined {
        const actual = this.valueToCompare(pair.actual);
        const wanted = this.valueToCompare(pair.wanted);
        if (this.same(actual, wanted)) return undefined;
        if (actual === ABSENT || isAtom(wanted)) return pair;
        const matcher = matcherOf(wanted) ?? matcherOfPartial(wanted as object);
        if (matcher !== undefined) {
            const verdict = matcher.test(actual, this);
            return verdict === true ? undefined : verdict === false ? pair : within(pair, verdict);
        }
        if (isAtom(actual) || isRevoked(actual)) return pair;
        if (pair.depth === MOST_DEPTH) throw tooDeep(`${MOST_DEPTH} levels`);
        return this.compareObjects(pair, actual as object, wanted as object, inside);
    }

    /** Lists two parts of the pair in `inside`, unless they are the same. */
    private adding(pair: Pair, inside: Task[]): AddPair {
        return (step, actual, wanted) => {
            if (!this.same(actual, wanted)) inside.push({ actual, wanted, parent: pair, step, depth: pair.depth + 1 });
        };
    }

    private compareObjects(pair: Pair, actual: object, wanted: object, inside: Task[]): Difference | undefined {
        const add = this.adding(pair, inside);
        if (isOpaque(actual) || isOpaque(wanted) || !this.sameKind(actual, wanted)) return pair;
        if (!this.assume(actual, wanted)) return undefined;
        if (actual instanceof Thrown) return this.equal(actual.error, (wanted as Thrown).error) ? undefined : pair;

        const [ours, theirs] = [this.hiddenStateOf(actual), this.hiddenStateOf(wanted)];
        if (ours === SEALED || theirs === SEALED || (ours === undefined) !== (theirs === undefined)) return pair;
        if (ours !== undefined && theirs !== undefined) {
            for (const name of Object.keys(theirs)) {
                if (name !== '') add(name, ours[name], theirs[name]);
                else if (!this.same(ours[name], theirs[name])) return pair;
            }
        }

        if (Array.isArray(wanted) || (ArrayBuffer.isView(wanted) && 'length' in wanted)) {
            return this.compareItems(pair, actual as unknown[], wanted as unknown[], inside);
        }
        this.compareProperties(actual, wanted, ours !== undefined, add);
        if (isSet(wanted) && isSet(actual)) return this.compareSets(pair, actual, wanted);
        if (isMap(wanted) && isMap(actual)) return this.compareMaps(pair, actual, wanted, add);
        return undefined;
    }

    private compareItems(pair: Pair, actual: unknown[], wanted: unknown[], inside: Task[]): Difference | undefined {
        if (actual.length !== wanted.length) return { ...pair, note: `length ${actual.length}, not ${wanted.length}` };
        if (Array.isArray(wanted)) {
            inside.push(this.itemsFrom(0, pair, actual, wanted));
            return undefined;
        }
        const at = actual.findIndex((item, index) => !this.same(item, wanted[index]));
        if (at !== -1) this.adding(pair, inside)(at, actual[at], wanted[at]);
        return undefined;
    }

    private itemsFrom(start: number, pair: Pair, actual: unknown[], wanted: unknown[]): Rest {
        return (inside, hasDifference) => {
            const add = this.adding(pair, inside);
            let at = start;
            for (; at < wanted.length; at++) {
                if (inside.length === ITEMS_AT_ONCE) return void inside.push(this.itemsFrom(at, pair, actual, wanted));
                const [ours, theirs] = [peek(actual, at), peek(wanted, at)];
                // From the first hole on, only the keys say where the items are.
                if ((ours === undefined && !hasOwn(actual, at)) || (theirs === undefined && !hasOwn(wanted, at))) break;
                add(at, ours, theirs);
            }
            // Listing the keys of a long array is slow, so that waits until its items are known to be equal.
            if (inside.length > 0) return void inside.push(this.itemsFrom(at, pair, actual, wanted));
            if (at < wanted.length || !hasDifference || at <= LONG) this.compareOtherKeys(actual, wanted, at, add);
        };
    }

    private compareSets(pair: Pair, actual: Set<unknown>, wanted: Set<unknown>): Difference | undefined {
        if (actual.size !== wanted.size) return { ...pair, note: `size ${actual.size}, not ${wanted.size}` };
        const missing = firstUnpaired(
            [...actual].filter(item => !wanted.has(item)),
            [...wanted].filter(item => !actual.has(item)),
            (ours, theirs) => this.equal(ours, theirs),
        );
        return missing && { ...pair, note: `nothing matches ${print(missing.item)}` };
    }

    private compareMaps(pair: Pair, actual: AnyMap, wanted: AnyMap, add: AddPair): Difference | undefined {
        if (actual.size !== wanted.size) return { ...pair, note: `size ${actual.size}, not ${wanted.size}` };
        const byKey = (key: unknown): boolean => !isObject(key) && wanted.has(key) && actual.has(key);
        for (const [key, value] of wanted) if (byKey(key)) add({ mapKey: key }, actual.get(key), value);
        const missing = firstUnpaired(
            [...actual].filter(([key]) => !byKey(key)),
            [...wanted].filter(([key]) => !byKey(key)),
            (ours, theirs) => this.equal(ours[0], theirs[0]) && this.equal(ours[1], theirs[1]),
        );
        return missing && { ...pair, note: `nothing matches ${missing.item.map(print).join(' => ')}` };
    }

    private sameKind(actual: object, wanted: object): boolean {
        if (Array.isArray(actual) !== Array.isArray(wanted) || tagOf(actual) !== tagOf(wanted)) return false;
        return this.sameClass(actual, wanted);
    }

    protected same(actual: unknown, wanted: unknown): boolean {
        return Object.is(actual, wanted);
    }

    protected sameClass(actual: object, wanted: object): boolean {
        return sameClass(actual, wanted);
    }

    protected valueToCompare(value: unknown): unknown {
        return value;
    }

    protected hiddenStateOf(object: object): HiddenState {
        return hiddenState(object);
    }

    protected compareProperties(actual: object, wanted: object, hasHiddenState: boolean, add: AddPair): void {
        // Node's web classes keep their state under symbols, which `hiddenState` has covered.
        addProperties(actual, wanted, add, key => !hasHiddenState || typeof key === 'string' || !isWeb(wanted));
        if (isWeb(wanted)) return;
        for (const key of gettersOfPrivateState(wanted)) add(key, peek(actual, key), peek(wanted, key));
    }

    /** Two arrays are equal up to the index `from`. What is left are the items after a hole, and named properties. */
    protected compareOtherKeys(actual: unknown[], wanted: unknown[], from: number, add: AddPair): void {
        const read = (array: object, key: PropertyKey): unknown =>
            isEnumerable(array, key) ? peek(array, key) : ABSENT;
        for (const key of new Set([...keysAfter(wanted, from), ...keysAfter(actual, from)]))
            add(key, read(actual, key), read(wanted, key));
    }

    /** False if the pair was assumed already. */
    assume(actual: object, wanted: object): boolean {
        const partners = this.assumed.get(actual) ?? new Set();
        if (partners.has(wanted)) return false;
        this.assumed.set(actual, partners.add(wanted));
        this.assumedInOrder.push([partners, wanted]);
        return true;
    }
}

type AnyMap = Map<unknown, unknown>;

/** Lists two values that are still to be compared, and the place where both were found. */
export type AddPair = (step: PathSegment | undefined, actual: unknown, wanted: unknown) => void;

export function addProperties(
    actual: object,
    wanted: object,
    add: AddPair,
    counts?: (key: PropertyKey) => boolean,
): void {
    for (const key of enumerableKeys(wanted)) {
        if (counts?.(key) === false) continue;
        add(key, isEnumerable(actual, key) ? peek(actual, key) : ABSENT, peek(wanted, key));
    }
    for (const key of enumerableKeys(actual)) {
        if (counts?.(key) !== false && !isEnumerable(wanted, key)) {
            add(key, peek(actual, key), ABSENT);
        }
    }
}

function isWeb(object: object): boolean {
    return /^(URL|URLSearchParams|Headers|FormData|DOMException)$/.test(tagOf(object));
}

function tooDeep(limit: string): MisuseError {
    return new MisuseError(
        `A value is nested more than ${limit} deep, which is too deep to compare.\n` +
            'Compare it by identity with m.same(value), or check a part of it with m.validates(predicate).',
    );
}
