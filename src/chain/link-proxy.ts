import { GROUP } from '../calls/group';
import { PROTOCOL } from '../calls/jest-protocol';
import { RECORDER } from '../calls/recorder';
import { fromCallerOf, MisuseError } from '../errors/errors';
import type { AnyFunction } from '../reflection/functions';
import { INSPECT, LABEL, markOf, OPAQUE } from '../reflection/marks';
import { defineHidden, hasOwn, isOnlyLooking, type Key, quietly } from '../reflection/properties';
import { MATCHER } from '../values/matcher';
import { isPromiseKey, promiseMethod } from './awaiting';
import { LINK, Link } from './link';
import { type Path, UNANSWERED } from './path';
import { isReserved, reservedValue } from './reserved-names';

const MARKS: readonly Key[] = [LINK, OPAQUE, LABEL, GROUP, RECORDER, MATCHER];
const FUNCTION_METHODS: readonly unknown[] = ['call', 'apply', 'bind'];
const NO_ARGUMENTS: unknown[] = [];

function markValue(link: Link, key: Key): unknown {
    if (key === LINK) return link;
    if (key === LABEL) return link.label;
    if (key === GROUP) return link.path.tree.group;
    if (key === OPAQUE) return true;
    if (key === MATCHER) return link.isPattern ? link.path.tree.matcherFor?.(link) : undefined;
    if (key !== RECORDER) return undefined;
    link.forgetReadsOfTest();
    return link.callPath.recorder('calls');
}

function read(link: Link, entry: AnyFunction): unknown {
    const reads = link.path.recorder('reads');
    const value = reads.invokeInFull(link.parent?.proxy, NO_ARGUMENTS, undefined, link, entry);
    if (!isOnlyLooking()) link.lastRead = reads.history.list().at(-1);
    return value === UNANSWERED ? link.value : value;
}

function call(link: Link, thisValue: unknown, args: unknown[], isNew: boolean, entry: AnyFunction): unknown {
    if (link.isPattern) return link.result({ args, isNew }).proxy;
    link.isCalledWithNew = isNew;
    link.lastRead = undefined;
    // A link's `prototype` is one more step, so it can't be the `new.target`.
    const newTarget = isNew ? Instance : undefined;
    const value = link.callPath.recorder('calls').invokeInFull(thisValue, args, newTarget, link, entry);
    return value === UNANSWERED ? link.answerCall({ args, isNew, thisValue }, args) : value;
}

/**
 * `call`, `apply` and `bind` are steps of some APIs, D3's for one. They are a function's own where their first argument
 * is what `this` would have been, which is how compilers write `res.json?.(body)` and `db.select(...columns)`.
 */
function isFunctionMethod({ isProperty, parent, path }: Link, args: unknown[]): boolean {
    if (!isProperty || args.length === 0 || !FUNCTION_METHODS.includes(path.key) || path.isSetUp) return false;
    const [first] = args;
    return first === undefined || first === null || (parent?.isProperty === true && first === parent.parent?.proxy);
}

function changeInPattern(): MisuseError {
    return new MisuseError(
        "A pattern only names steps, so it can't assign or delete.\n" +
            "To check an assignment, use handle.withSetter('code'), or at any depth handle.withChain(d => d.a.code).setter().",
    );
}

/** What a link does with each thing that code can do to it. */
class Traps implements ProxyHandler<AnyFunction> {
    constructor(private readonly link: Link) {}

    get(_: unknown, key: Key): unknown {
        const { link } = this;
        if (typeof key === 'symbol' && key.description?.startsWith('mockswap.')) return markValue(link, key);
        try {
            if (link.isPattern) return link.property(key).proxy;
            if (!link.isStep(key)) {
                if (isPromiseKey(link, key)) return promiseMethod(link, key);
                if (isReserved(link, key)) return reservedValue(link, key);
            }
            return read(link.property(key), Traps.prototype.get);
        } catch (error) {
            throw fromCallerOf(Traps.prototype.get, error);
        }
    }

    apply(_: unknown, thisValue: unknown, args: unknown[]): unknown {
        const { link } = this;
        try {
            if (!isFunctionMethod(link, args)) return call(link, thisValue, args, false, Traps.prototype.apply);
            link.markProbed();
            const run = (): unknown =>
                (Function.prototype[link.path.key as 'call'] as AnyFunction).apply(link.parent?.proxy, args);
            // `bind` reads the function's `name`.
            return link.path.key === 'bind' ? quietly(run) : run();
        } catch (error) {
            throw fromCallerOf(Traps.prototype.apply, error);
        }
    }

    construct(_: unknown, args: unknown[]): object {
        try {
            return call(this.link, undefined, args, true, Traps.prototype.construct) as object;
        } catch (error) {
            throw fromCallerOf(Traps.prototype.construct, error);
        }
    }

    set(_: unknown, key: Key, value: unknown): boolean {
        const { link } = this;
        if (link.isPattern) throw fromCallerOf(Traps.prototype.set, changeInPattern());
        const property = link.property(key);
        property.path.recorder('writes').invokeInFull(link.proxy, [value], undefined, property, Traps.prototype.set);
        link.assign(key, value);
        return true;
    }

    defineProperty(_: unknown, key: Key, descriptor: PropertyDescriptor): boolean {
        return 'value' in descriptor && descriptor.configurable !== false && this.set(_, key, descriptor.value);
    }

    deleteProperty(_: unknown, key: Key): boolean {
        if (this.link.isPattern) throw fromCallerOf(Traps.prototype.deleteProperty, changeInPattern());
        this.link.unassign(key);
        return true;
    }

    has(_: unknown, key: Key): boolean {
        return MARKS.includes(key) || hasOwn(PROTOCOL, key) || this.link.isStep(key);
    }

    ownKeys(): Key[] {
        return this.link.properties().flatMap(({ isAssigned, path }) => (isAssigned ? [path.key as Key] : []));
    }

    getOwnPropertyDescriptor(_: unknown, key: Key): PropertyDescriptor | undefined {
        const property = this.link.knownProperty(key);
        return property?.isAssigned
            ? { value: property.value, writable: true, enumerable: true, configurable: true }
            : undefined;
    }

    getPrototypeOf(): object {
        // Jasmine's printer asks whether `value.and` is a spy's strategy.
        if (this.link.path.key === 'and') this.link.markProbed();
        return Function.prototype;
    }

    // All links share one target, which must stay as it is.
    preventExtensions(): boolean {
        return false;
    }

    setPrototypeOf(): boolean {
        return false;
    }
}

function Instance(): void {}

// A bound function can be called and constructed, and has no fixed property that would bind the traps.
const TARGET = Instance.bind(undefined);

// Node looks this up on a proxy's target.
defineHidden(TARGET, INSPECT, function (this: unknown): string {
    return markOf<string>(this, LABEL) ?? '[Chain]';
});

function createProxy(link: Link): AnyFunction {
    return new Proxy<AnyFunction>(TARGET, new Traps(link));
}

/** The first link of a chain mock, or of one pattern. */
export function createRoot(path: Path, isPattern: boolean): Link {
    return new Link(path, { isPattern, createProxy });
}
