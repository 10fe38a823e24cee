import { withSwap } from 'mockswap';

describe('withSwap around a generator', () => {
    const real = () => 15;
    let clock: { hour(): number };
    beforeEach(() => void (clock = { hour: real }));
    function* hours() {
        try {
            yield clock.hour();
            yield clock.hour();
        } finally {
            seenAtEnd = clock.hour();
        }
    }
    let seenAtEnd = 0;

    it('covers each of its steps, and not the code between them', () => {
        const seen: number[] = [];
        for (const hour of withSwap(clock, { hour: () => 9 }, hours)) seen.push(hour, clock.hour());
        expect(seen).toEqual([9, 15, 9, 15]);
        expect(clock.hour).toBe(real);
    });

    it('ends where the generator is left early, or throws', () => {
        const [first] = withSwap(clock, { hour: () => 8 }, () => hours());
        expect([first, seenAtEnd, clock.hour]).toEqual([8, 8, real]);
        const generator = withSwap(clock, { hour: () => 7 }, hours);
        generator.next();
        expect(() => generator.throw(new Error('stop'))).toThrow();
        expect([seenAtEnd, clock.hour]).toEqual([7, real]);
    });
});
