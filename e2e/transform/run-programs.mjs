// Goes into the project beside the generated programs, as `run-programs.js`.
import { Mock, swap } from 'mockswap';
import programs from './programs.js';

const usesIn = modules => modules.flatMap(([module], at) => module[`use${at}`]());

/** Some hosts never finish a cycle that awaits, with or without the transform. */
function loadOrGiveUp(load) {
    return new Promise((resolve, reject) => {
        const timer = setTimeout(resolve, globalThis.patience ?? 60_000);
        load()
            .then(resolve, reject)
            .finally(() => clearTimeout(timer));
    });
}

/** What is wrong with a swap of one module's function, if anything. */
function faultOfSwap(modules, at) {
    const [module, key] = modules[at];
    const before = JSON.stringify(usesIn(modules));
    let swapped;
    try {
        swapped = swap(module, { [key]: Mock.fn(() => 'fake') });
    } catch (error) {
        return error.message.includes('require has loaded a second copy') ? undefined : error.message;
    }
    const uses = usesIn(modules);
    let isWarnedOf = false;
    try {
        swapped.restore();
    } catch (error) {
        isWarnedOf = error.message.includes('came too late');
    }
    const own = uses.filter(([, to]) => to === at);
    if (uses.some(([, to, value]) => to !== at && value !== 'real')) return 'another function changed';
    if (own.some(([how, , value]) => how === 'live' && value !== 'fake')) return 'a use missed it';
    const hasMissedAll = own.length > 0 && own.every(([, , value]) => value !== 'fake');
    if (isWarnedOf !== hasMissedAll) return isWarnedOf ? 'a false alarm' : 'it missed in silence';
    return JSON.stringify(usesIn(modules)) === before ? undefined : 'it stayed';
}

export async function runPrograms(withSwaps) {
    globalThis.mockswapConfig = { warnings: 'error' };
    for (const [number, load] of programs.entries()) {
        const steps = (globalThis.steps = []);
        const modules = (await loadOrGiveUp(load))?.default;
        const names = modules?.map(([module]) => Object.keys(module).sort());
        const faults = withSwaps
            ? modules?.flatMap((_, at) => faultOfSwap(modules, at)?.concat(` (m${at})`) ?? [])
            : [];
        const result = { steps: steps.join(), names, uses: modules && usesIn(modules).join(' '), faults: faults ?? [] };
        console.log(['<result', `p${number}`, JSON.stringify(result), '>'].join('|'));
    }
}
