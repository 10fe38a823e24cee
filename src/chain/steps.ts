import { printArguments, printStep } from '../values/print';
import type { ChainPoint, MadeCall, Path } from './path';

/** One name of a chain with its call, if it was called. The root and a bare call have no name. */
export interface Step {
    readonly path: Path;
    readonly call: MadeCall | undefined;
}

const MOST_PRINTED = 16;

/** From the root, which is always the first, to this link. `last` is a call that is being made on the link. */
export function stepsTo(link: ChainPoint, last?: MadeCall): Step[] {
    const steps: Step[] = last === undefined ? [] : [{ path: link.callPath, call: last }];
    for (let at: ChainPoint | undefined = link; at !== undefined; at = at.parent) {
        if (steps[steps.length - 1]?.path !== at.path) steps.push({ path: at.path, call: at.call });
    }
    return steps.reverse();
}

export function printSteps(steps: readonly Step[]): string {
    const add = (code: string, { path: { key }, call }: Step): string => {
        const callee = key === undefined ? code : code + printStep(key);
        if (call === undefined) return callee;
        if (!call.isNew) return callee + printArguments(call.args);
        // Without brackets, `new` would go with the callee's first call.
        return `new ${callee.includes('(') ? `(${callee})` : callee}${printArguments(call.args)}`;
    };
    const root = steps[0]?.path.rootName ?? '';
    if (steps.length <= MOST_PRINTED + 1) return steps.reduce(add, root);
    const half = MOST_PRINTED / 2;
    const head = steps.slice(0, half + 1).reduce(add, root);
    return steps.slice(-half).reduce(add, `${head} (${steps.length - 1 - MOST_PRINTED} more steps) `);
}

/** Links that are being printed. An argument may hold the link that its own call gave. */
const printing = new Set<ChainPoint>();
const MOST_NESTED = 3;

/** The code that leads to a link. */
export function printLink(link: ChainPoint): string {
    if (printing.has(link) || printing.size === MOST_NESTED) return `${link.path.rootName}...`;
    printing.add(link);
    try {
        return printSteps(stepsTo(link));
    } finally {
        printing.delete(link);
    }
}
