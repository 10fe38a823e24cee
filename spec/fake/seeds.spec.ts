import { fake } from 'mockswap/fake';
import { misuseOf } from '../misuse-of';

const word = fake.pattern(/[a-z]{8}/);

// The literals are the same on every run, in any order, and in every runner.
describe('fake values', () => {
    beforeAll(() => fake.seed(1));

    it('follow from the name of the test', () => {
        expect([word(), word()]).toEqual(['rlpgeypk', 'uqeydlqd']);
    });

    it('start again from fake.seed, and differ by it', () => {
        const drawn = [42, 43, 42].map(seed => (fake.seed(seed), word()));
        expect(drawn).toEqual(['yzxljfam', 'nkuyjsqb', 'yzxljfam']);
    });

    it('are not moved by the seed of another test, nor by making a generator', () => {
        fake.pattern(/\d+/);
        expect(word()).toBe('mbduagkt');
    });

    describe('under a beforeAll with a seed', () => {
        beforeAll(() => fake.seed(2));

        it('follow from that seed', () => {
            expect(word()).toBe('henhakic');
        });
    });

    describe('beside that describe', () => {
        it('do not', () => {
            expect(word()).toBe('bxodanhy');
        });
    });

    it('need a number for a seed', () => {
        for (const seed of ['1', NaN, undefined]) {
            expect(misuseOf(() => fake.seed(seed as number))).toContain('fake.seed needs a number');
        }
    });
});
