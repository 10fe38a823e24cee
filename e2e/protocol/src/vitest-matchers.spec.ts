import { m, MisuseError, Mock, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { describe, expect, it, vi } from 'vitest';

function scaled() {
    const scale = Mock.fn((n: number) => 10 * n, { name: 'scale' });
    scale(1);
    scale(2);
    return scale;
}

describe("Vitest's own matchers on a recorded function", () => {
    it.each<[string, right: unknown[], wrong: unknown[]]>([
        ['toHaveBeenCalledTimes', [2], [1]],
        ['toHaveBeenCalledWith', [m.anyNumber()], [m.anyString()]],
        ['toHaveBeenNthCalledWith', [1, 1], [1, 2]],
        ['toHaveBeenLastCalledWith', [2], [1]],
        ['toHaveReturnedTimes', [2], [1]],
        ['toHaveReturnedWith', [10], [1]],
        ['toHaveNthReturnedWith', [1, 10], [1, 20]],
        ['toHaveLastReturnedWith', [20], [10]],
    ])('%s passes and fails rightly', (name, right, wrong) => {
        const scale = scaled();
        (expect(scale) as any)[name](...right);
        (expect(scale).not as any)[name](...wrong);
        expect(() => (expect(scale) as any)[name](...wrong)).toThrow('scale');
    });

    it('see whether it was called, and in which order', () => {
        const [first, second] = [Mock.fn(), Mock.fn()];
        expect(first).not.toHaveBeenCalled();
        first(1);
        second();
        expect(first).toHaveBeenCalledExactlyOnceWith(1);
        expect(first).toHaveBeenCalledBefore(second as any);
        expect(vi.isMockFunction(first)).toBe(true);
    });

    it('see what a stubbed promise gave, and refuse to guess about any other', async () => {
        const load = Mock.fn(async () => 0);
        when(load).isCalled.once.thenResolve(7);
        await load();
        expect(load).toHaveResolvedWith(7);
        expect(load).not.toHaveResolvedWith(8);
        await load();
        expect(() => expect(load).toHaveResolvedWith(0)).toThrow(MisuseError);
    });
});

describe("our checks on Vitest's expect", () => {
    it('pass, and their negations fail', () => {
        const [scale, once, never] = [scaled(), Mock.fn(), Mock.fn()];
        once('a');
        const checks: [unknown, string, ...unknown[]][] = [
            [scale, 'wasCalled', 2],
            [once, 'wasCalledOnce'],
            [scale, 'wasCalledAtLeastOnce'],
            [never, 'wasNotCalled'],
            [scale, 'wasCalledWith', 1],
            [once, 'wasCalledOnceWith', 'a'],
            [scale, 'wasCalledTimesWith', 2, m.anyNumber()],
            [scale, 'wasNotCalledWith', 3],
            [scale, 'wasNthCalledWith', 1, 1],
            [scale, 'wasLastCalledWith', 2],
        ];
        for (const [subject, name, ...given] of checks) {
            (expect(subject) as any)[name](...given);
            expect(() => (expect(subject).not as any)[name](...given)).toThrow(/^Expected /);
        }
    });

    it('fail in the words of verifyThat', () => {
        const text =
            'Expected scale to be called with (1) in its last call.\nIt was called 2 times:\n' +
            '  1. (1)\n  2. (2)   <- argument 1 is 2, wanted 1';
        expect(() => expect(scaled()).wasLastCalledWith(1)).toThrow(text);
        expect(() => verifyThat(scaled()).wasLastCalledWith(1)).toThrow(text);
    });

    it('are typed by the function', () => {
        // @ts-expect-error the argument is a number
        expect(scaled()).wasNotCalledWith('1');
    });

    it('do not let .not turn a misuse into a pass', () => {
        expect(() => expect(vi.fn()).not.wasCalled()).toThrow("the runner's own mock");
    });
});

describe('matchers', () => {
    it("of Vitest's work in ours", () => {
        verifyThat(scaled()).wasCalledTimesWith(2, expect.any(Number));
        expect(() => verifyThat(scaled()).wasCalledWith(expect.any(String))).toThrow('wanted Any<String>');
        expect(() => verifyThat(scaled()).wasCalledWith(expect.objectContaining({ id: 7 }))).toThrow('{ id: 7 }');
    });

    it("of ours work in Vitest's toEqual, and describe themselves there", () => {
        expect({ tags: ['a', 'b'] }).toEqual({ tags: m.arrayContaining(['b']) });
        expect({ tags: ['a'] }).not.toEqual({ tags: m.arrayContaining(['b']) });
        expect({ id: m.anyString() }).toMatchInlineSnapshot(`
          {
            "id": m.anyString(),
          }
        `);
    });
});

it('compares and prints a mock without calling it, or making up members', () => {
    const [users, other] = [Mock.auto({ find() {} }, { strict: true }), Mock.auto({ find() {} })];
    expect({ users: users.mock }).toEqual({ users: users.mock });
    expect(() => expect({ users: users.mock }).toStrictEqual({ users: other.mock })).toThrow('expected');
    expect(() => expect(users.mock).toBe(other.mock)).toThrow('expected');
    expect(users.mock).toMatchInlineSnapshot(`
      {
        "find": [MockFunction find],
      }
    `);
    expect(users.members).toEqual(['find']);
    verifyNoOtherCalls(users);
});
