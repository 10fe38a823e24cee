import { builtin } from '../environment/host';
import { type AnyFunction, isFunction } from '../reflection/functions';
import { isOpaque, markOf } from '../reflection/marks';
import { defineHidden, isObject, peek } from '../reflection/properties';
import { callWithCallback, errorFirst, PROMISIFY, type Settle } from '../reflection/resemblance';
import { descriptorUnderLayers } from './property-slot';

/** On a `promisify.custom` of ours: the `Settle` of the real function that it stands for. */
const SETTLE = Symbol.for('mockswap.settle');

const withOutput: Settle = ([error, stdout, stderr]) => {
    if (error)
        throw isObject(error) && Object.isExtensible(error)
            ? Object.assign(error, { stdout, stderr, ...error })
            : error;
    // Stubs written for a runner's own mocks hand over the whole result.
    return isObject(stdout) && 'stdout' in stdout ? stdout : { stdout, stderr };
};

/** Node's functions whose `promisify.custom` doesn't settle as `(error, value)` would. */
const CUSTOM = new Map<unknown, readonly ['child_process' | 'fs', Settle]>([
    ['exec', ['child_process', withOutput]],
    ['execFile', ['child_process', withOutput]],
    ['exists', ['fs', given => given[given.length - 1]]],
]);

/** With those that list the names of their results. Reading any other export could run a lazy getter for nothing. */
export const NAMES_WITH_RESULTS: readonly unknown[] = [
    ...CUSTOM.keys(),
    ...['read', 'readv', 'write', 'writev', 'lookup', 'lookupService', 'generateKeyPair'],
];

function byNames(names: readonly string[]): Settle {
    return given => {
        const first = errorFirst(given);
        return given.length > 2 ? Object.fromEntries(names.map((name, at) => [name, given[at + 1]])) : first;
    };
}

/** How `util.promisify(real)` settles, where that is not the usual way. */
export function settleOf(real: unknown): Settle | undefined {
    if (!isFunction(real) || isOpaque(real)) return undefined;
    const custom = PROMISIFY in real ? peek(real, PROMISIFY) : undefined;
    if (custom === undefined) {
        const key = Object.getOwnPropertySymbols(real).find(({ description }) => description === 'customPromisifyArgs');
        return key && byNames(peek(real, key) as string[]);
    }
    const [moduleName, settle] = CUSTOM.get(real.name) ?? [];
    const module = moduleName && builtin(moduleName);
    const isNodes = module && real === (descriptorUnderLayers(module, real.name)?.value ?? peek(module, real.name));
    return isNodes ? settle : markOf<Settle>(custom, SETTLE);
}

/** Lets a stand-in of a stand-in settle as the real function does. */
export function markSettle(custom: AnyFunction, settle: Settle | undefined): AnyFunction {
    if (settle !== undefined) defineHidden(custom, SETTLE, settle);
    return custom;
}

/** A `promisify.custom` for a fake that takes a callback. */
export function promisifiedFake(fake: AnyFunction, settle: Settle): AnyFunction {
    function promisified(this: unknown, ...args: unknown[]): unknown {
        return callWithCallback(fake, this, args, settle);
    }
    return markSettle(promisified, settle);
}
