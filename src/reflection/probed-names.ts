import { INSPECT } from './marks';

/** What `await`, `String()`, `JSON.stringify` and printers call. A mock that recorded these would hang or mislead. */
const CONVERSIONS: readonly PropertyKey[] = [
    'then',
    'toJSON',
    'toString',
    'toLocaleString',
    'valueOf',
    'constructor',
    INSPECT,
    Symbol.toPrimitive,
    Symbol.toStringTag,
];

/** What other code reads to find out what a value is. */
const PROBES: readonly string[] = [
    // Jest, Vitest, Jasmine, Chai and Sinon.
    '$$typeof',
    'asymmetricMatch',
    'toAsymmetricMatcher',
    'jasmineMatches',
    'jasmineToString',
    '_isMockFunction',
    'isSinonProxy',
    '__flags',
    // Their checks for DOM nodes.
    'nodeType',
    'nodeName',
    'tagName',
    'hasAttribute',
    // Our own parameter matchers.
    'isExpectedValue',
    'expectedDisplayValue',
    // Module interop, Standard Schema, Vue, Zone.js and RxJS.
    '__esModule',
    '~standard',
    '@@observable',
    // NestJS's lifecycle hooks.
    'onModuleInit',
    'onModuleDestroy',
    'onApplicationBootstrap',
    'beforeApplicationShutdown',
    'onApplicationShutdown',
    // Angular's.
    'ngOnDestroy',
    '__forward_ref__',
    '__ngContext__',
];

/** Immutable.js's markers, Vue's flags, Zone.js's and Angular's own. */
const PROBE_PREFIX = /^(@@__IMMUTABLE_|__v_|__zone_symbol__|ɵ)/;

const probed = new Set<PropertyKey>([...CONVERSIONS, ...PROBES]);

/** A mock that makes up its members makes up none of these, and no symbol. Setting one up still works. */
export function isProbed(key: PropertyKey): boolean {
    return typeof key !== 'string' || probed.has(key) || PROBE_PREFIX.test(key);
}

export function isConversion(key: PropertyKey): boolean {
    return CONVERSIONS.includes(key);
}
