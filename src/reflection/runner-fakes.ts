import { type AnyFunction, isFunction } from './functions';
import { isOpaque } from './marks';
import { hasOwn, isObject, peek, quietly } from './properties';

function hasMethods(value: unknown, ...names: string[]): boolean {
    return isObject(value) && names.every(name => isFunction(peek(value, name)));
}

/** A spy or a mock of Jest, Vitest, Jasmine, Sinon or node:test, each by its own test. Ours only inherit Jest's mark. */
export function isRunnersSpy(value: unknown): value is AnyFunction {
    if (!isFunction(value) || isOpaque(value)) return false;
    const { jasmine } = globalThis as { jasmine?: { isSpy?(value: unknown): boolean } };
    return (
        ['_isMockFunction', 'isSinonProxy'].some(mark => hasOwn(value, mark)) ||
        quietly(() => jasmine?.isSpy?.(value) === true) ||
        (!('_isMockFunction' in value) && hasMethods(peek(value, 'mock'), 'callCount', 'mockImplementation', 'restore'))
    );
}

/** Such a spy, or a fake timer of Jest, Vitest or Sinon. */
export function isRunnersFake(value: unknown): boolean {
    const isTimer =
        isFunction(value) && hasOwn(value, 'clock') && hasMethods(peek(value, 'clock'), 'tick', 'uninstall');
    return isTimer || isRunnersSpy(value);
}
