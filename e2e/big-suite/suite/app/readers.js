import { escape } from 'node:querystring';
import { callHidden, callSite, CONSTANT, exported, passedOn, Service } from './source.js';

/** What the code under test gets from each kind of place. With nothing swapped, it is 'real'. */
export const readers = {
    export: () => exported(),
    constant: () => CONSTANT,
    barrel: () => passedOn(),
    private: () => callHidden(),
    builtin: () => escape('real'),
    global: () => unescape('real'),
    variable: () => process.env.BIG_SUITE_VALUE ?? 'real',
    spy: () => new Service().name(),
    callSite: () => callSite({ fetch: () => 'real' }),
};
