import { MisuseError } from '../errors/errors';
import { type AnyFunction, isConstructible, isFunction } from '../reflection/functions';
import { isObject, isPlain, tagOf } from '../reflection/properties';
import { print } from '../values/print';
import { suggestName } from './nearest-name';

/** What an input must be: the words for it, and the test. */
export type Rule = readonly [description: string, accepts: (value: unknown) => boolean];

export const BOOLEAN: Rule = ['true or false', value => typeof value === 'boolean'];
export const STRING: Rule = ['a string', value => typeof value === 'string'];
export const FUNCTION: Rule = ['a function', isFunction];
export const CLASS: Rule = ['a class', value => isFunction(value) && isConstructible(value)];
export const OBJECT: Rule = ['an object', value => typeof value === 'object' && value !== null];
export const ARRAY: Rule = ['an array', Array.isArray];
export const COUNT: Rule = ['a whole number, 0 or more', value => Number.isInteger(value) && (value as number) >= 0];
export const POSITION: Rule = ['a whole number, from 1', value => Number.isInteger(value) && (value as number) >= 1];

/** A promise is a module whose `await` was forgotten. */
export function isAwaitedObject(value: unknown): boolean {
    return isObject(value) && tagOf(value) !== 'Promise';
}

/** Throws unless `value` fits. `example` shows the right spelling. */
export function checkInput(value: unknown, [description, accepts]: Rule, who: string, example: string): void {
    if (!accepts(value)) {
        throw new MisuseError(`${who} needs ${description}, but got ${print(value)}.\nFor example: ${example}`);
    }
}

export function checkFunction(value: unknown, who: string, example: string): asserts value is AnyFunction {
    checkInput(value, FUNCTION, who, example);
}

export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>, who: string): void {
    if (options === undefined) return;
    const names = Object.keys(rules);
    if (!isPlain(options)) {
        throw new MisuseError(
            `The options of ${who} are an object ({ ${names.join(', ')} }), but got ${print(options)}.`,
        );
    }
    for (const [name, value] of Object.entries(options)) {
        const rule = names.includes(name) ? rules[name] : undefined;
        if (rule === undefined) throw new MisuseError(`${who} has no option '${name}'. ${suggestName(name, names)}`);
        if (value !== undefined && !rule[1](value)) {
            throw new MisuseError(`The option '${name}' of ${who} must be ${rule[0]}, but got ${print(value)}.`);
        }
    }
}
