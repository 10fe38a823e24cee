import { areOriginalsBack, withFakes, withOriginals } from '../../environment/host-originals';
import type { AnyFunction } from '../../reflection/functions';
import { shared } from '../../state/shared-state';
import { runtimePrototypes } from './runtime-class';

// Jest's loader shares its builtins with the tests. So it works with the originals, and each module with the fakes.

type Methods = Record<string, AnyFunction | undefined>;

const LOADING = ['requireModuleOrMock', 'requireModule', 'requireInternalModule', '_requireResolve'];
const MOCKING = ['requireMock', '_requireMockWithId'];

/** A function that runs the user's code, for Jest's loader to call. */
function seeingFakes(fn: AnyFunction): AnyFunction {
    return function (this: unknown, ...args: unknown[]): unknown {
        return withFakes(() => Reflect.apply(fn, this, args) as unknown);
    };
}

/** For the function that Jest has just made of a module. */
export function asUsersCode<T>(fn: T): T {
    return areOriginalsBack() && typeof fn === 'function' ? (seeingFakes(fn as AnyFunction) as T) : fn;
}

export function keepFakesFromLoader(): void {
    const done = shared('jest loaders', () => new WeakSet<object>());
    for (const prototype of runtimePrototypes<Methods>().filter(one => !done.has(one))) {
        done.add(prototype);
        for (const name of LOADING) {
            const load = prototype[name];
            if (load === undefined) continue;
            prototype[name] = function (this: unknown, ...args: unknown[]): unknown {
                return withOriginals(() => Reflect.apply(load, this, args) as unknown);
            };
        }
        // These run the factories of `jest.mock`.
        for (const name of MOCKING) if (prototype[name]) prototype[name] = seeingFakes(prototype[name]);
    }
}
