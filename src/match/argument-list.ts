import { MisuseError } from '../errors/errors';
import { ABSENT, describeDifference } from '../values/difference';
import { Comparison, isAtom } from '../values/equality';
import { matcherOf } from '../values/matcher';
import { partials } from '../values/partials';
import { printArguments } from '../values/print';
import { warnIfPartialsWouldMatch } from './partial';

/** How far a call is from what was wanted, and where it first differs. */
export interface Mismatch {
    readonly distance: number;
    describe(): string;
}

const MOST_COUNTED = 20;

/** The arguments that a stub or a verifier wants. */
export class ArgumentList {
    private readonly required: number;
    private readonly isOpen: boolean;

    constructor(readonly wanted: readonly unknown[]) {
        for (const value of wanted) {
            const matcher = matcherOf(value);
            // It throws now, since there may be no call to compare.
            if (matcher?.isUncalled) matcher.test(undefined, new Comparison());
        }
        const rest = wanted.findIndex(value => matcherOf(value)?.isRest);
        if (rest !== -1 && rest !== wanted.length - 1) {
            throw new MisuseError(
                `m.rest() stands for all further arguments, so it must come last, but got ${printArguments(wanted)}.\n` +
                    'For one argument of any value, use m.anything().',
            );
        }
        this.isOpen = rest !== -1;
        this.required = this.isOpen ? rest : wanted.length;
    }

    matches(args: readonly unknown[]): boolean {
        const { timesMet } = partials;
        if (this.fits(args)) return true;
        if (partials.timesMet !== timesMet) warnIfPartialsWouldMatch(this.wanted, args, () => this.fits(args));
        return false;
    }

    private fits(args: readonly unknown[]): boolean {
        if (this.isOpen ? args.length < this.required : args.length !== this.required) return false;
        for (let index = 0; index < this.required; index++) {
            const wanted = this.wanted[index];
            if (Object.is(args[index], wanted)) continue;
            if (isAtom(wanted) || !new Comparison().equal(args[index], wanted)) return false;
        }
        return true;
    }

    /** `undefined` where the arguments match. */
    mismatch(args: readonly unknown[]): Mismatch | undefined {
        let distance = 0;
        let describe: (() => string) | undefined;
        for (let index = 0; index < Math.max(this.required, this.isOpen ? 0 : args.length); index++) {
            const actual = index < args.length ? args[index] : ABSENT;
            const wanted = index < this.required ? this.wanted[index] : ABSENT;
            const differences = new Comparison().differences(actual, wanted, MOST_COUNTED);
            const [first] = differences;
            if (first === undefined) continue;
            // An argument that differs somewhere inside is nearer than one that differs as a whole.
            distance += first.parent === undefined ? 2 : 1 + differences.length / (MOST_COUNTED + 1);
            // React gives each component one more `undefined`, which the types of the wanted arguments can't take.
            const hint = wanted === ABSENT && actual === undefined ? ' (a last m.rest() allows it)' : '';
            describe ??= (): string => describeDifference(`argument ${index + 1}`, first) + hint;
        }
        return describe && { distance, describe };
    }

    print(): string {
        return printArguments(this.wanted);
    }

    /** Actual arguments, printed as the wanted matchers prefer. */
    printActual(args: readonly unknown[]): string {
        return printArguments(args, index => matcherOf(this.wanted[index])?.printActual?.(args[index]));
    }
}
