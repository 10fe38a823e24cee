export const KINDS = ['export', 'barrel', 'private', 'builtin', 'global', 'constant', 'variable', 'spy', 'callSite'];
/** What `withSwap` takes. */
const FUNCTIONS = KINDS.slice(0, 5);

const text = JSON.stringify;

/** Each way for a test to end, and the result that it must have. */
const ENDINGS = [
    ['returns', '', 'passed'],
    ['throws', "throw new Error('on purpose');", 'Error: on purpose'],
    ['waits', 'await pause(0); sees(fakes);', 'passed'],
    ['rejects', "await pause(0); throw new Error('on purpose');", 'Error: on purpose'],
    ['waits longer', 'await pause(2); sees(fakes);', 'passed'],
];

/**
 * A file of 50 tests, and the result that each must have. A test first checks that it finds only what its file and its
 * `describe` have swapped, so a swap that outlives its test or its file fails another test.
 */
export function generateFile(number) {
    const file = `file ${number}`;
    const expected = {};
    const test = (call, name, result, body) => {
        const title = `${file} ${name}`;
        expected[title] = result;
        return `${call}(${text(title)}, async () => { noteTest(${text(title)}); ${body} });`;
    };
    const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('\n');
    const replacing = fakes =>
        Object.entries(fakes)
            .map(([kind, value]) => `replace(${text(kind)}, ${text(value)});`)
            .join(' ');

    const inOrder = (block, outer, at) => {
        // The bits of this number pick the kinds, so that the suite has every combination of them.
        const bits = (((number * 25 + at) * 37) % 511) + 1;
        const kinds = KINDS.filter((_, bit) => bits & (1 << bit));
        const own = Object.fromEntries(kinds.map(kind => [kind, `${file} ${block} ${at}`]));
        const [verb, ending, result] = ENDINGS[at % ENDINGS.length];
        const steps = `sees(${text(outer)}); ${replacing(own)} const fakes = ${text({ ...outer, ...own })}; sees(fakes);`;
        return test('it', `${block} ${at} ${verb}`, result, `${steps} ${ending}`);
    };
    const overlapping = (block, at, kind, around) => {
        const [verb, ending, result] = ENDINGS[at % 2];
        const value = `${file} ${block} ${at}`;
        const seesOnly = fakes => `sees(${text(fakes)}, [${text(kind)}]);`;
        const steps = `await pause(${(at * 3) % 7}); ${seesOnly({ [kind]: value })} ${ending}`;
        return test('it.concurrent', `${block} ${at} ${verb}`, result, `${seesOnly(top)} ${around(value, steps)}`);
    };
    const scoped = at => {
        const kind = FUNCTIONS[number % FUNCTIONS.length];
        const around = (value, steps) =>
            `await replaceWithin(${text(kind)}, ${text(value)}, async () => { ${steps} });`;
        return overlapping('scoped', at, kind, around);
    };
    const unscoped = at =>
        overlapping('unscoped', at, KINDS[at], (value, steps) => `${replacing({ [KINDS[at]]: value })} ${steps}`);

    const top = { [KINDS[number % KINDS.length]]: `${file} top level` };
    const each = { [KINDS[(number + 4) % KINDS.length]]: `${file} beforeEach` };
    const source = `
        import { note, noteTest } from '../notes.js';
        import { pause, replace, replaceWithin, sees } from '../steps.js';

        ${replacing(top)}
        beforeAll(() => note(${number}, 'start'));
        afterAll(() => note(${number}, 'end'));

        describe('plain', () => { ${times(25, at => inOrder('plain', top, at))} });
        describe('hooked', () => {
            beforeEach(() => { sees(${text(top)}); ${replacing(each)} });
            ${times(10, at => inOrder('hooked', { ...top, ...each }, at))}
        });
        describe('scoped', () => { ${times(6, scoped)} });
        describe('unscoped', () => { ${times(KINDS.length, unscoped)} });`;
    return { source, expected };
}
