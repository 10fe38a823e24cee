import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import vm from 'node:vm';

const require = createRequire(import.meta.url);

/** Packages that work on the built-ins of the realm that loads them. The others are loaded once. */
const IN_REALM = {
    'jasmine-core': require.resolve('jasmine-core/lib/jasmine-core/jasmine.js'),
    'reflect-metadata': require.resolve('reflect-metadata'),
};

const NODE_GLOBALS = Object.entries(Object.getOwnPropertyDescriptors(globalThis));

const fastCheck = require('fast-check');

/** Fewer cases of each property, and no search for the smallest failure. That can only lower the score. */
const MOST_CASES = 100;
const quickCheck = {
    ...fastCheck,
    assert: (property, options) => fastCheck.assert(property, { ...options, numRuns: MOST_CASES, endOnFailure: true }),
};

function compile(filename, edit = source => source) {
    const source = edit(readFileSync(filename, 'utf8'));
    return new vm.Script(`(function (module, exports, require, __filename, __dirname) {${source}\n})`, { filename });
}

const scripts = new Map();

function scriptOf(filename) {
    if (!scripts.has(filename)) scripts.set(filename, compile(filename));
    return scripts.get(filename);
}

const GROUP_SIZE = 100;
let latest = {};

/** Thousands of switches and counters make the package slow, so a mutant gets one with only its neighbours' switches. */
function packageFor(mutantId) {
    const filename = resolve('entries.js');
    if (mutantId === undefined) return scriptOf(filename);
    const groupOf = id => Math.floor(id / GROUP_SIZE);
    const group = groupOf(mutantId);
    const trim = source =>
        source
            .replace(/stryCov_\w+\("[\d", ]*\)/g, '0')
            .replace(/stryMutAct_\w+\("(\d+)"\)/g, (call, id) => (groupOf(id) === group ? call : 'false'));
    if (latest.group !== group) latest = { group, script: compile(filename, trim) };
    return latest.script;
}

/**
 * New built-ins and a new `globalThis`, with Node's globals. Its `require` loads Jasmine, the package and the specs
 * afresh, from code that is compiled once.
 */
export function createRealm(mutantId) {
    // A global object of the ordinary kind, where Node has it, is several times faster to read.
    const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY);
    const realm = vm.runInContext('globalThis', context);
    for (const [name, { get, ...descriptor }] of NODE_GLOBALS) {
        if (name in realm && name !== 'console') continue;
        const set = value => Object.defineProperty(realm, name, { value, writable: true, configurable: true });
        Object.defineProperty(realm, name, get ? { ...descriptor, get: () => globalThis[name], set } : descriptor);
    }
    realm.global = realm;
    // The package keeps this on a builtin, which all realms share.
    delete vm[Symbol.for('mockswap.host originals')];

    const modules = new Map();
    const load = (filename, script = scriptOf(filename)) => {
        if (!modules.has(filename)) {
            const module = { exports: new realm.Object() };
            modules.set(filename, module);
            const folder = dirname(filename);
            script.runInContext(context)(module, module.exports, requireIn(folder), filename, folder);
        }
        return modules.get(filename).exports;
    };
    const requireIn = folder => name => {
        const ours = /^mockswap(\/.*)?$|(?<=\.\.\/)src\/.*/.exec(name)?.[0];
        if (ours !== undefined) return load('entries.js', packageFor(mutantId))[ours]();
        if (name.startsWith('.')) return load(resolve(folder, `${name}.js`));
        if (Object.hasOwn(IN_REALM, name)) return load(IN_REALM[name]);
        return name === 'fast-check' ? quickCheck : require(name);
    };
    return { realm, require: requireIn('.') };
}
