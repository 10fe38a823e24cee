import { isParameterMatcher, Mock, toBe, toEqual } from 'mockswap';

describe("ts-mocking-bird's equality", () => {
    const isEqual = (actual: unknown, wanted: unknown) => toEqual(wanted).isExpectedValue(actual);

    it('sees nothing of private state, but tells two promises apart', () => {
        class Secret {
            #value;
            constructor(value: number) {
                this.#value = value;
            }
            read() {
                return this.#value;
            }
        }
        expect([isEqual(new Secret(1), new Secret(2)), isEqual(Promise.resolve(), Promise.resolve())]).toEqual([
            true,
            false,
        ]);
    });

    it("counts only an array's items, also after a hole", () => {
        const withHole = (name: string, last = 1) => Object.assign(new Array(2), { 1: last, name });
        expect([isEqual(withHole('a'), withHole('b')), isEqual(withHole('a'), withHole('a', 2))]).toEqual([
            true,
            false,
        ]);
    });

    it('takes a revoked proxy for different, and -0 for 0', () => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        revoke();
        expect([isEqual(proxy, {}), toBe(0).isExpectedValue(-0)]).toEqual([false, true]);
    });

    it('has no matcher in a mock or in nothing', () => {
        const mock = Mock.auto<any>({ isExpectedValue: () => true, expectedDisplayValue: '' }).mock;
        expect([mock, null].map(isParameterMatcher)).toEqual([false, false]);
    });
});
