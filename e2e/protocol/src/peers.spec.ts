import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { fn as jestFn } from 'jest-mock';
import { Mock } from 'mockswap';
import { expect, it, vi } from 'vitest';

const value = fc.constantFrom(undefined, 0, 1, 'a');
const implementation = fc.constantFrom<(...args: unknown[]) => unknown>(
    (...args) => args.length,
    function (this: unknown) {
        return this;
    },
    first => {
        throw first;
    },
);
const step = (methods: string[], ...args: fc.Arbitrary<unknown>[]) =>
    fc.record({ method: fc.constantFrom(...methods), args: fc.tuple(...args) });
const withOnce = (...methods: string[]) => methods.flatMap(method => [method, `${method}Once`]);

const steps = fc.array(
    fc.oneof(
        { weight: 3, arbitrary: step(['call'], value) },
        { weight: 3, arbitrary: step(['call'], value, value, value) },
        { weight: 3, arbitrary: step(withOnce('mockReturnValue', 'mockResolvedValue', 'mockRejectedValue'), value) },
        { weight: 2, arbitrary: step(withOnce('mockImplementation'), implementation) },
        { weight: 2, arbitrary: step(['mockReturnThis', 'mockClear', 'mockReset', 'mockRestore']) },
        { weight: 1, arbitrary: step(['mockName'], fc.constantFrom('send', 'save')) },
    ),
    { maxLength: 25, size: 'max' },
);

const settle = async (result: unknown) => (result instanceof Promise ? Promise.allSettled([result]) : result);

/** Takes one step, and gives all that a test could see afterwards. */
async function observe(fn: any, method: string, args: unknown[]): Promise<Record<string, unknown>> {
    let answer;
    try {
        const result = fn[method](...args);
        answer = { returned: result === fn ? 'itself' : await settle(result) };
    } catch (threw) {
        answer = { threw };
    }
    const { calls, results, contexts, instances, lastCall, invocationCallOrder } = fn.mock;
    return {
        answer,
        calls: [...calls],
        results: await Promise.all(results.map(async ({ type, value }: any) => [type, await settle(value)])),
        contexts: [...contexts],
        instances: [...instances],
        lastCall,
        order: invocationCallOrder.map((order: number) => order - invocationCallOrder[0]),
        name: fn.getMockName(),
    };
}

it('behaves as jest.fn and vi.fn do, wherever those two agree', async () => {
    const compared = new Set<string>();
    await fc.assert(
        fc.asyncProperty(fc.option(implementation, { nil: undefined, freq: 2 }), steps, async (first, sequence) => {
            const [jests, vitests, ours] = [jestFn(first), vi.fn(first), Mock.fn(first)];
            for (const { method, args } of sequence) {
                const inJest = await observe(jests, method, args);
                const inVitest = await observe(vitests, method, args);
                const inOurs = await observe(ours, method, args);
                for (const key of Object.keys(inJest).filter(key => isDeepStrictEqual(inJest[key], inVitest[key]))) {
                    expect(inOurs[key], `${key} after ${method}`).toEqual(inJest[key]);
                    compared.add(key);
                }
            }
        }),
        { seed: 3, numRuns: 500 },
    );
    expect(compared.size).toBe(8);
}, 30_000);
