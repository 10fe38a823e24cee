import { topImportsOf } from '../../src/transform/analysis/imports';
import { loadTimeTest } from '../../src/transform/analysis/load-time';
import { mockCallsOf } from '../../src/transform/analysis/mock-calls';
import { nameAt, referencesTo } from '../../src/transform/analysis/references';
import { topLevelOf } from '../../src/transform/analysis/scopes';
import { summaryOf } from '../../src/transform/analysis/summary';
import { parseOriginal } from '../../src/transform/analysis/syntax';

const parse = (source: string) => parseOriginal(source, 'unit.ts')!;

describe('the uses of a top-level name', () => {
    it.each([
        ['a call', 'hour();', 1],
        ['a shorthand property', 'use({ hour });', 1],
        ['a computed key', 'use({ [hour]: 1 });', 1],
        ['a key or a member', 'use({ hour: 1 }.hour);', 0],
        ['a label', 'hour: for (;;) break hour;', 0],
        ['a parameter', 'use(hour => hour);', 0],
        ['a caught error', 'try {} catch (hour) { use(hour); }', 0],
        ["a block's own, before its declaration", '{ use(() => hour); let hour; }', 0],
        ["a function's own var, from an inner block", 'function f() { use(hour); { var hour; } }', 0],
        ["a function expression's own name", 'use(function hour() { hour(); });', 0],
    ])('count %s rightly', (_, code, count) => {
        expect(referencesTo(parse(`const hour = 1; ${code}`), new Set(['hour']))).toHaveLength(count);
    });
});

describe('code that runs only while its module loads', () => {
    it.each([
        ['export const a = rate;', true],
        ['export const a = (() => rate)();', true],
        ['function own() { return rate; } export const a = own();', true],
        ['export class A { static a = rate; }', true],
        ['export class A { a = rate; }', false],
        ['export const a = () => rate;', false],
        ['export function open() { return rate; } export const a = open();', false],
    ])('is told in %s', (code, isAtLoad) => {
        const program = parse(`const rate = 1; ${code}`);
        const uses = referencesTo(program, new Set(topLevelOf(program).names.keys()));

        expect(loadTimeTest(program, uses)(uses.find(use => nameAt(use) === 'rate')!)).toBe(isAtLoad);
    });
});

describe('the calls of Mock.module', () => {
    function callsIn(code: string) {
        const program = parse(`import { Mock, Mock as M } from 'mockswap'; import * as all from 'mockswap';
            import * as clock from './clock'; ${code}`);
        return mockCallsOf(program, topImportsOf(program)).map(({ specifier, needsReal }) => [specifier, needsReal]);
    }

    it.each(['Mock.module(clock);', 'const a = M.module(clock as never);', "all.Mock.module('./clock', () => ({}));"])(
        'include %s',
        code => expect(callsIn(code)).toEqual([['./clock', false]]),
    );

    it('say where the members need the real module', () => {
        expect(callsIn('Mock.module(clock, real => real);')).toEqual([['./clock', true]]);
    });

    it.each([
        'it(() => Mock.module(clock));',
        'if (a) Mock.module(clock);',
        'a && Mock.module(clock);',
        'other.module(clock);',
    ])('leave out %s', code => expect(callsIn(code)).toEqual([]));
});

describe("a file's summary", () => {
    it('has the exports of an ES module, without its types', () => {
        const { exports } = summaryOf(
            `export const a = 1; export type T = 1; export interface I {} export default class {}
            export { b as c } from './b'; export * from './all';`,
            'unit.ts',
        );

        expect(exports.own.map(([name]) => name).sort()).toEqual(['a', 'default']);
        expect(exports).toMatchObject({ isEsm: true, passedOn: [['c', './b', 'b']], stars: ['./all'] });
    });

    it('has the imports that load something', () => {
        const { imports } = summaryOf(
            "import type { T } from './types'; import { a } from './a'; use(a, require('./b'));",
            'unit.ts',
        );

        expect(imports.map(({ kind, specifier }) => `${kind} ${specifier}`)).toEqual(['import ./a', 'require ./b']);
    });

    it('does not claim to know the exports of a file that does not parse', () => {
        expect(summaryOf('export const = ;', 'unit.ts').exports.isComplete).toBe(false);
    });
});
