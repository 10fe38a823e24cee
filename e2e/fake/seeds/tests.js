// Tests that only write down what they draw, for seeds.test.js to compare between runs.
const { appendFileSync } = require('node:fs');
const { faker } = require('@faker-js/faker/locale/en');
const { fake } = require('mockswap/fake');

const generators = [fake.pattern(/[a-z]{8}/), fake.using(faker, f => f.person.fullName())];

async function draw(name) {
    const drawn = [];
    for (const generator of generators) {
        drawn.push(generator());
        // Lets a concurrent test draw in between.
        await new Promise(resolve => setTimeout(resolve, 5));
    }
    appendFileSync(process.env.DRAWS, `${JSON.stringify([name, drawn])}\n`);
}

module.exports = file => {
    const test = process.env.CONCURRENT ? it.concurrent : it;
    describe(file, () => {
        test('with a seed', () => (fake.seed(7), draw(`${file} with a seed`)));
        describe('under a seed', () => {
            beforeAll(() => fake.seed(8));
            test('inside', () => draw(`${file} under a seed`));
        });
        describe('plain', () => {
            for (const name of ['one', 'two', 'three']) test(name, () => draw(`${file} plain ${name}`));
        });
    });
};
