import { ABSENT, type Difference, type Step, within } from './difference';
import { MisuseError } from './errors';
import { hiddenState, isMap, isSet, sameClass, SEALED } from './kinds';
import { isOpaque } from './marks';
import { matcherOf } from './matcher';
import { firstUnpaired } from './pairing';
import { print } from './print';
import { enumerableKeys, isEnumerable, isObject, isPlain, isRevoked, peek, tagOf, Thrown } from './properties';

/** Objects and arrays are walked without recursion. This only stops getters that make new objects for ever. */
const MOST_DEPTH = 100_000;
/** Sets, maps and matchers try candidates, which takes stack. */
const MOST_TRIALS = 300;

interface Pair extends Difference {
    readonly depth: number;
}

/** Whether a value can be compared without looking inside it. */
export function isAtom(value: unknown): boolean {
    return typeof value === 'function' ? matcherOf(value) === undefined : typeof value !== 'object' || value === null;
}

/**
 * The one deep equality. Matchers count on the wanted side only.
 *
 * `lenient` is what suites written for ts-mocking-bird rely on: `-0` is `0`, a hole is `undefined`, a boxed value
 * is its primitive, a class is known by `constructor` if at all, errors compare by name and message, and arrays by their items.
 */
export class Comparison {
    /** Pairs taken as equal until a difference shows. This is what ends a cycle. */
    private readonly assumed = new Map<object, Set<object>>();
    private readonly assumedInOrder: [Set<object>, object][] = [];
    private trials = 0;

    constructor(private readonly lenient = false) {}

    equal(actual: unknown, wanted: unknown): boolean {
        return this.differences(actual, wanted).length === 0;
    }

    /** The first `most` places where the two differ. `step` names the place of both in what holds them. */
    differences(actual: unknown, wanted: unknown, most = 1, step?: Step): Difference[] {
        if (this.trials === MOST_TRIALS) throw tooDeep(`${MOST_TRIALS} sets, maps or matchers`);
        const found: Difference[] = [];
        const mark = this.assumedInOrder.length;
        const todo: Pair[] = [{ actual, wanted, step, depth: 0 }];
        this.trials++;
        for (let pair = todo.pop(); pair !== undefined && found.length < most; pair = todo.pop()) {
            const inside: Pair[] = [];
            const difference = this.compare(pair, inside);
            if (difference !== undefined) found.push(difference);
            else while (inside.length > 0) todo.push(inside.pop() as Pair);
        }
        this.trials--;
        if (found.length > 0) for (const [partners, one] of this.assumedInOrder.splice(mark)) partners.delete(one);
        return found;
    }

    /** Compares the pair's surface, and lists in `inside` what is left to compare. */
    private compare(pair: Pair, inside: Pair[]): Difference | undefined {
        const actual = this.unboxed(pair.actual);
        const wanted = this.unboxed(pair.wanted);
        if (this.same(actual, wanted)) return undefined;
        if (actual === ABSENT || isAtom(wanted)) return pair;
        const matcher = matcherOf(wanted);
        if (matcher !== undefined) {
            const verdict = matcher.test(actual, this);
            return verdict === true ? undefined : verdict === false ? pair : within(pair, verdict);
        }
        if (isAtom(actual) || isRevoked(actual)) return pair;
        if (pair.depth === MOST_DEPTH) throw tooDeep(`${MOST_DEPTH} levels`);
        const add = (step: Step | undefined, ours: unknown, theirs: unknown): void => {
            if (this.same(ours, theirs)) return;
            inside.push({ actual: ours, wanted: theirs, parent: pair, step, depth: pair.depth + 1 });
        };
        return this.compareObjects(pair, actual as object, wanted as object, add);
    }

    private compareObjects(pair: Pair, actual: object, wanted: object, add: Add): Difference | undefined {
        if (isOpaque(actual) || isOpaque(wanted) || !this.sameKind(actual, wanted)) return pair;
        if (!this.assume(actual, wanted)) return undefined;
        if (actual instanceof Thrown) return this.equal(actual.error, (wanted as Thrown).error) ? undefined : pair;

        const [ours, theirs] = [hiddenState(actual, this.lenient), hiddenState(wanted, this.lenient)];
        if (ours === SEALED || theirs === SEALED || (ours === undefined) !== (theirs === undefined)) return pair;
        if (ours !== undefined && theirs !== undefined) {
            for (const name of Object.keys(theirs)) {
                if (name !== '') add(name, ours[name], theirs[name]);
                else if (!this.same(ours[name], theirs[name])) return pair;
            }
            if (this.lenient) return undefined;
        }

        if (Array.isArray(wanted) || (ArrayBuffer.isView(wanted) && 'length' in wanted)) {
            return this.compareItems(pair, actual as unknown[], wanted as unknown[], add);
        }
        // Node's web classes keep their state under symbols, which `hiddenState` has covered.
        addProperties(actual, wanted, add, key => ours === undefined || typeof key === 'string' || !isWeb(wanted));
        if (isSet(wanted) && isSet(actual)) return this.compareSets(pair, actual, wanted);
        if (isMap(wanted) && isMap(actual)) return this.compareMaps(pair, actual, wanted, add);
        return undefined;
    }

    private compareItems(pair: Pair, actual: unknown[], wanted: unknown[], add: Add): Difference | undefined {
        if (actual.length !== wanted.length) return { ...pair, note: `length ${actual.length}, not ${wanted.length}` };
        if (!Array.isArray(wanted)) {
            const at = actual.findIndex((item, index) => !this.same(item, wanted[index]));
            if (at !== -1) add(at, actual[at], wanted[at]);
        } else if (this.lenient) {
            for (let at = 0; at < wanted.length; at++) add(at, peek(actual, at), peek(wanted, at));
        } else {
            addProperties(actual, wanted, add);
        }
        return undefined;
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

    private compareMaps(pair: Pair, actual: AnyMap, wanted: AnyMap, add: Add): Difference | undefined {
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

    private same(actual: unknown, wanted: unknown): boolean {
        return Object.is(actual, wanted) || (this.lenient && actual === wanted);
    }

    private sameKind(actual: object, wanted: object): boolean {
        if (Array.isArray(actual) !== Array.isArray(wanted) || tagOf(actual) !== tagOf(wanted)) return false;
        if (sameClass(actual, wanted)) return true;
        if (!this.lenient) return false;
        if (tagOf(actual) === 'Error' || (isPlain(actual) && isPlain(wanted))) return true;
        const [ours, theirs] = [peek(actual, 'constructor'), peek(wanted, 'constructor')];
        return ours === theirs || ours === undefined || theirs === undefined;
    }

    private unboxed(value: unknown): unknown {
        const boxed =
            this.lenient && !isAtom(value) && !isRevoked(value) && /^(Number|String|Boolean)$/.test(tagOf(value));
        return boxed ? (value as object).valueOf() : value;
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
type Add = (step: Step | undefined, actual: unknown, wanted: unknown) => void;

function addProperties(actual: object, wanted: object, add: Add, counts?: (key: PropertyKey) => boolean): void {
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
