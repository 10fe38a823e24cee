import { MisuseError } from '../errors/errors';
import { checkFunction } from '../input/input-checks';
import { ArgumentList, type Mismatch } from '../match/argument-list';
import { isAsync } from '../reflection/functions';
import { quietly, tagOf } from '../reflection/properties';
import type { Matcher } from '../values/matcher';
import { print, printMember } from '../values/print';
import { type Link, linkOf } from './link';
import { createRoot } from './link-proxy';
import type { ChainPoint, MadeCall, Path } from './path';
import { printSteps, type Step, stepsTo } from './steps';

/** A difference in the shape of a step is further off than any in its arguments. */
const SHAPE_DISTANCE = 100;

/** The chains that a user's function stands for, matched from the root. */
export class Pattern {
    readonly steps: readonly Step[];
    private readonly wanted: readonly (ArgumentList | undefined)[];

    constructor(readonly end: Link) {
        this.steps = stepsTo(end);
        this.wanted = this.steps.map(({ call }) => call && new ArgumentList(call.args));
    }

    /** The arguments of its last step, if that is a call. */
    get lastArguments(): ArgumentList | undefined {
        return this.wanted[this.wanted.length - 1];
    }

    /** `count` limits the steps that are compared. */
    matches(steps: readonly Step[], count = this.steps.length): boolean {
        // The last steps tell chains apart most often.
        for (let at = count - 1; at >= 0; at--) {
            const [actual, wanted] = [steps[at], this.steps[at] as Step];
            if (actual?.path !== wanted.path || shapeOf(actual.call) !== shapeOf(wanted.call)) return false;
            if (actual.call !== undefined && !this.wanted[at]?.matches(actual.call.args)) return false;
        }
        return true;
    }

    /** For steps of the same names: the first that differs. `undefined` where they match. */
    mismatch(steps: readonly Step[]): Mismatch | undefined {
        const differences = steps.flatMap((step, at) => {
            const found = this.stepMismatch(step, at);
            return found === undefined ? [] : [{ found, at }];
        });
        const [first] = differences;
        if (first === undefined) return undefined;
        // The root counts as a step only where it was called.
        const number = first.at + (steps[0]?.call === undefined && first.at > 0 ? 0 : 1);
        const { key } = (steps[first.at] as Step).path;
        return {
            distance: differences.reduce((sum, { found }) => sum + found.distance, 0),
            describe: () =>
                `step ${number}${key === undefined ? '' : ` (${printMember(undefined, key)})`}, ${first.found.describe()}`,
        };
    }

    print(): string {
        return printSteps(this.steps);
    }

    private stepMismatch({ call }: Step, at: number): Mismatch | undefined {
        const [actual, wanted] = [shapeOf(call), shapeOf(this.steps[at]?.call)];
        if (actual === wanted) return call && this.wanted[at]?.mismatch(call.args);
        return { distance: SHAPE_DISTANCE, describe: () => `it was ${actual}, wanted it ${wanted}` };
    }
}

function shapeOf(call: MadeCall | undefined): string {
    return call === undefined ? 'not called' : call.isNew ? 'called with new' : 'called';
}

/** A chain inside a pattern, as in `d => d.where(d.ref('id'))`, stands for the links that it matches. */
function matcherFor(link: ChainPoint): Matcher {
    return {
        describe: () => link.print(),
        test(actual): boolean {
            const other = linkOf(actual);
            return other?.path === link.path && new Pattern(link as Link).matches(stepsTo(other));
        },
    };
}

export function patternOf(write: unknown, root: Path, who: string): Pattern {
    const example = `${who}(d => d.select().from(users))`;
    checkFunction(write, who, example);
    root.tree.matcherFor = matcherFor;
    const result: unknown = isAsync(write) ? undefined : quietly((): unknown => write(createRoot(root, true).proxy));
    const end = linkOf(result);
    if (end?.isPattern && end.path.tree === root.tree) return new Pattern(end);
    if (isAsync(write) || tagOf(result) === 'Promise') {
        throw new MisuseError(
            `The pattern of ${who} is async, but it only names the steps. Leave out async and await: ${example}`,
        );
    }
    throw new MisuseError(
        `The pattern of ${who} must return a link that starts at its own parameter, but returned ${print(result)}.\n` +
            `For example: ${example}`,
    );
}
