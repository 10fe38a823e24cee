import { Mock, swap } from 'mockswap';

describe("a swap over Jest's fakes", () => {
    it('leaves the real timer, where Jest put that back first', () => {
        const real = setTimeout;
        jest.useFakeTimers();
        const swapped = swap(globalThis, { setTimeout: Mock.fn() });
        jest.useRealTimers();
        swapped.restore();
        expect(setTimeout).toBe(real);
    });

    it('goes back to the fake timer while that is on', () => {
        jest.useFakeTimers();
        const fake = setTimeout;
        swap(globalThis, { setTimeout: Mock.fn() }).restore();
        const after = setTimeout;
        jest.useRealTimers();
        expect(after).toBe(fake);
    });

    it('leaves the real method, where Jest restored its spy first', () => {
        const real = () => 1;
        const object = { run: real };
        const spy = jest.spyOn(object, 'run');
        const swapped = swap(object, { run: () => 3 });
        spy.mockRestore();
        swapped.restore();
        expect(object.run).toBe(real);
    });
});
