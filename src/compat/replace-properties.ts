import { MisuseError, userFacing } from '../errors/errors';
import { checkFunction, checkInput } from '../input/input-checks';
import { type Anything, type Given, isFunction } from '../reflection/functions';
import { isPlain } from '../reflection/properties';
import { carryOut, checkTarget, planReplacements, type Change } from '../replace/plan';
import type { Layer } from '../slots/layers';
import type { Replacements } from '../slots/replacements';
import { removeLayers } from '../slots/undo';
import { areUsableReplacements, warnOfUnknownName } from './ignored-calls';

type Hook = (fn: () => Promise<void> | void, timeout?: number) => void;
type DescribeHooks = { beforeAll: Hook; afterAll: Hook };

/**
 * One module and its replacements, for `replacePropertiesBeforeEach`.
 *
 * @example
 * const entry: IImportReplacement<typeof clock> = { package: clock, mocks: { hour: () => 9 } };
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface IImportReplacement<T extends {}> {
    package: T;
    mocks: Partial<T>;
}

/** The given pair of hooks, else the runner's globals. Each list has Jest's name first, then Mocha's. */
function hooksOf(who: string, given: unknown, before: string[], after: string[]): [Hook, Hook] {
    const source = (given ?? globalThis) as Record<string, unknown>;
    const [start, end] = [before, after].map(names => names.map(name => source[name]).find(isFunction));
    if (start !== undefined && end !== undefined) return [start, end];
    const pair = `{ ${before[0]}, ${after[0]} }`;
    throw new MisuseError(
        `${who} needs the runner's ${before[0]} and ${after[0]}, but ` +
            `${given === undefined ? 'there are no such globals' : 'the hooks that it was given lack one'}.\n` +
            `Pass them as its last argument: ${who}(..., ${pair}). Inside a test, use swap(target, mocks).`,
    );
}

/** An error in a hook would have the runner's stack. This gives it that of the line which asked for the hook. */
function blaming(origin: Error, body: () => void): () => void {
    return () => {
        try {
            body();
        } catch (error) {
            const frames = origin.stack?.split('\n').filter(line => /^\s+at /.test(line));
            if (error instanceof MisuseError && frames?.length)
                error.stack = [String(error), ...frames.slice(2)].join('\n');
            throw error;
        }
    };
}

/**
 * Replaces members of `target` for the enclosing `describe`. `restoreAll` leaves them.
 *
 * @example
 * describe('in the morning', () => {
 *     replaceProperties(clock, { hour: () => 9 });
 * });
 */
export const replaceProperties = userFacing((target: unknown, mocks: unknown, hooks?: unknown): void => {
    const who = 'replaceProperties';
    const example = 'replaceProperties(clock, { hour: () => 9 })';
    checkTarget(target, who, example);
    if (!areUsableReplacements(mocks, who, example)) return;
    const [before, after] = hooksOf(who, hooks, ['beforeAll', 'before'], ['afterAll', 'after']);
    let layers: Layer[] = [];
    before(
        blaming(
            new Error(),
            () =>
                (layers = carryOut(
                    planReplacements(who, target, mocks, isPlain(mocks) ? undefined : warnOfUnknownName),
                    { held: true },
                )),
        ),
    );
    after(() => removeLayers(layers));
}) as {
    <T extends Record<string, Anything>>(target: T, mocks: Partial<T>, functions?: DescribeHooks): void;
    <T extends Record<string, Anything>>(target: T, mocks: Replacements<Given<T>>, functions?: DescribeHooks): void;
};

/**
 * Replaces afresh for each test of the enclosing `describe`.
 *
 * @example
 * replacePropertiesBeforeEach(() => [{ package: clock, mocks: { hour: Mock.fn(() => 9) } }]);
 */
export const replacePropertiesBeforeEach = userFacing(
    (callback: () => IImportReplacement<Anything>[], functions?: { beforeEach: Hook; afterEach: Hook }): void => {
        const who = 'replacePropertiesBeforeEach';
        const example = `${who}(() => [{ package: clock, mocks: { hour: () => 9 } }])`;
        checkFunction(callback, who, example);
        const [before, after] = hooksOf(who, functions, ['beforeEach'], ['afterEach']);
        // One entry for each running test. Those of overlapping tests come off together, after the last.
        const running: Layer[][] = [];
        let ended = 0;
        const planEntry = (entry: IImportReplacement<Anything> | undefined): Change[] =>
            areUsableReplacements(entry?.mocks, who, example) ? planReplacements(who, entry.package, entry.mocks) : [];
        before(
            blaming(new Error(), () => {
                const own: Layer[] = [];
                running.push(own);
                const entries = callback();
                checkInput(
                    entries,
                    ['a callback that returns a list of { package, mocks }', Array.isArray],
                    who,
                    example,
                );
                own.push(...carryOut(entries.flatMap(planEntry)));
            }),
        );
        after(() => {
            if (++ended < running.length) return;
            ended = 0;
            removeLayers(running.splice(0).flat());
        });
    },
);

/**
 * Another name for `replaceProperties`.
 *
 * @example
 * mockImports(clock, { hour: () => 9 });
 */
export const mockImports: typeof replaceProperties = replaceProperties;

/**
 * Another name for `replacePropertiesBeforeEach`.
 *
 * @example
 * mockImportsBeforeEach(() => [{ package: clock, mocks: { hour: () => 9 } }]);
 */
export const mockImportsBeforeEach: typeof replacePropertiesBeforeEach = replacePropertiesBeforeEach;
