// What the generated tests are made of.
import * as querystring from 'node:querystring';
import { intercept, internals, Mock, swap, when, withSwap } from 'mockswap';
import * as barrel from './app/barrel.js';
import { readers } from './app/readers.js';
import * as source from './app/source.js';
import { withBallast } from './ballast.js';

const places = {
    export: [source, 'exported'],
    barrel: [barrel, 'renamed'],
    private: [internals(source), 'hidden'],
    builtin: [querystring, 'escape'],
    global: [globalThis, 'unescape'],
};

const replacers = {
    constant: value => swap(source, { CONSTANT: value }),
    variable: value => swap(process.env, { BIG_SUITE_VALUE: value }),
    spy: value => when(Mock.spy(source.Service).mock.name).isCalled.thenBehaveLike(withBallast(value)),
    callSite: value => intercept(source, 'callSite', 'service.fetch').mockImplementation(withBallast(value)),
};

// Jest 30 itself keeps each value that a global had, until the file ends.
const fakeFor = (kind, value) => Mock.fn(kind === 'global' ? () => value : withBallast(value));

export const pause = ms => new Promise(resolve => setTimeout(resolve, ms));

export function replace(kind, value) {
    if (kind in replacers) return void replacers[kind](value);
    const [target, name] = places[kind];
    swap(target, { [name]: fakeFor(kind, value) });
}

export function replaceWithin(kind, value, body) {
    const [target, name] = places[kind];
    return withSwap(target, { [name]: fakeFor(kind, value) }, body);
}

/** Each of these kinds must give what `fakes` has for it, or else its real value. */
export function sees(fakes, kinds = Object.keys(readers)) {
    const wrong = kinds.filter(kind => readers[kind]() !== (fakes[kind] ?? 'real'));
    if (wrong.length > 0) throw new Error(`wrong: ${wrong.join(', ')}`);
}
