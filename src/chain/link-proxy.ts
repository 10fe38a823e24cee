import type { Call } from '../calls/call';
import { GROUP } from '../calls/group';
import { PROTOCOL } from '../calls/jest-protocol';
import { RECORDER } from '../calls/recorder';
import { fromCallerOf } from '../values/errors';
import type { AnyFunction } from '../values/functions';
import { INSPECT, LABEL, markOf, OPAQUE } from '../values/marks';
import { isProbed } from '../values/probed-names';
import { defineHidden, hasOwn, isOnlyLooking, type Key } from '../values/properties';
import { promiseMethod } from './awaiting';
import type { Link } from './link';
import { UNANSWERED } from './path';

const LINK = Symbol.for('mockswap.link');
const MARKS: readonly Key[] = [LINK, OPAQUE, LABEL, GROUP, RECORDER];
const NO_ARGUMENTS: unknown[] = [];

export function linkOf(value: unknown): Link | undefined {
    return markOf<Link>(value, LINK);
}

function labelOf(link: Link): string {
    const code = link.print();
    return `[Chain ${code.length > 120 ? `${code.slice(0, 120)}...` : code}]`;
}

/** Names that are no step unless a stub names them: what other code probes for, and Jest's protocol. */
export function isReserved(link: Link, key: Key): boolean {
    // Jest takes anything with `calls.all` for a Jasmine spy.
    const isSpyProbe = key === 'all' && link.isProperty && link.path.key === 'calls';
    return isSpyProbe || isProbed(key) || hasOwn(PROTOCOL, key) || key in Object.prototype;
}

/** Takes the newest read of a link for a printer's or an assertion's. With `all`, the reads that led to it too. */
function markProbed(link: Link, all: boolean): void {
    for (let at: Link | undefined = link; at?.isProperty; at = all ? at.parent : undefined) {
        if (at.lastRead !== undefined) at.path.tree.probes.add(at.lastRead);
    }
}

function reservedValue(link: Link, key: Key): unknown {
    if (key === Symbol.toPrimitive || key === 'toString' || key === 'toJSON' || key === 'toLocaleString') {
        // Printers read a function's name, and `Array.from` its length.
        if (link.path.key === 'name' || link.path.key === 'length') markProbed(link, false);
        if (key === Symbol.toPrimitive && link.path.hasSetUp('toString')) return undefined;
        return () => labelOf(link);
    }
    if (key === 'all') markProbed(link, false);
    if (key === 'mock' || key === 'getMockName') markProbed(link, true);
    return Reflect.get(PROTOCOL, key, link.proxy);
}

function markValue(link: Link, key: Key): unknown {
    if (key === LINK) return link;
    if (key === LABEL) return labelOf(link);
    if (key === GROUP) return link.path.tree.group;
    if (key !== RECORDER) return true;
    markProbed(link, true);
    return link.callPath.recorder('calls');
}

function read(link: Link, entry: AnyFunction): unknown {
    const reads = link.path.recorder('reads');
    const value = reads.invokeInFull(link.parent?.proxy, NO_ARGUMENTS, undefined, link, entry);
    if (!isOnlyLooking()) link.lastRead = reads.history.list().at(-1) as Call;
    return value === UNANSWERED ? link.value : value;
}

function call(
    link: Link,
    thisValue: unknown,
    args: unknown[],
    newTarget: AnyFunction | undefined,
    entry: AnyFunction,
): unknown {
    const made = { args, isNew: newTarget !== undefined, thisValue };
    if (link.isPattern) return link.result(made).proxy;
    const value = link.callPath.recorder('calls').invokeInFull(thisValue, args, newTarget, link, entry);
    return value === UNANSWERED ? link.answerCall(made, args) : value;
}

/**
 * `call`, `apply` and `bind` are steps of some APIs, D3's for one. They are a function's own where their first argument
 * is what `this` would have been, which is how compilers write `res.json?.(body)` and `db.select(...columns)`.
 */
function isFunctionMethod({ isProperty, parent, path }: Link, args: unknown[]): boolean {
    if (!isProperty || args.length === 0 || (path.key !== 'call' && path.key !== 'apply' && path.key !== 'bind'))
        return false;
    return (
        args[0] === undefined || args[0] === null || (parent?.isProperty === true && args[0] === parent.parent?.proxy)
    );
}

/** What a link does with each thing that code can do to it. */
class Traps implements ProxyHandler<AnyFunction> {
    constructor(private readonly link: Link) {}

    get(_: unknown, key: Key): unknown {
        const { link } = this;
        if (typeof key === 'symbol' && MARKS.includes(key)) return markValue(link, key);
        try {
            if (link.isPattern)
                return typeof key === 'symbol' && key.description?.startsWith('mockswap.')
                    ? undefined
                    : link.property(key).proxy;
            if (!link.path.hasSetUp(key) && !link.knownProperty(key)?.isAssigned) {
                const method = promiseMethod(link, key);
                if (method !== undefined || isReserved(link, key)) return method ?? reservedValue(link, key);
            }
            return read(link.property(key), Traps.prototype.get);
        } catch (error) {
            throw fromCallerOf(Traps.prototype.get, error);
        }
    }

    apply(_: unknown, thisValue: unknown, args: unknown[]): unknown {
        const { link } = this;
        try {
            if (!isFunctionMethod(link, args) || link.path.isSetUp)
                return call(link, thisValue, args, undefined, Traps.prototype.apply);
            markProbed(link, false);
            return (Function.prototype[link.path.key as 'call'] as AnyFunction).apply(link.parent?.proxy, args);
        } catch (error) {
            throw fromCallerOf(Traps.prototype.apply, error);
        }
    }

    construct(_: unknown, args: unknown[]): object {
        // A link's `prototype` is one more step, so it can't be the `new.target`.
        return call(this.link, undefined, args, Instance, Traps.prototype.construct) as object;
    }

    set(_: unknown, key: Key, value: unknown): boolean {
        const property = this.link.property(key);
        if (property.isPattern) return true;
        property.path
            .recorder('writes')
            .invokeInFull(this.link.proxy, [value], undefined, property, Traps.prototype.set);
        // Putting back what was read, as a runner's `spyOn` does.
        if (value === property.proxy) property.unassign();
        else property.assign(value);
        return true;
    }

    defineProperty(_: unknown, key: Key, descriptor: PropertyDescriptor): boolean {
        return 'value' in descriptor && descriptor.configurable !== false && this.set(_, key, descriptor.value);
    }

    deleteProperty(_: unknown, key: Key): boolean {
        this.link.knownProperty(key)?.unassign();
        return true;
    }

    has(_: unknown, key: Key): boolean {
        const { link } = this;
        return (
            MARKS.includes(key) ||
            hasOwn(PROTOCOL, key) ||
            link.path.hasSetUp(key) ||
            link.knownProperty(key)?.isAssigned === true
        );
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

export function createLinkProxy(link: Link): AnyFunction {
    return new Proxy<AnyFunction>(TARGET, new Traps(link));
}
