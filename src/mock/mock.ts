import { clearAll, resetAll } from '../calls/call';
import { createRecorder } from '../calls/recorded-function';
import { MOCK_OPTIONS, type MockOptions } from '../calls/recorder';
import { userFacingMethods } from '../errors/errors';
import { BOOLEAN, checkFunction, checkInput, checkOptions, OBJECT, type Rule } from '../input/input-checks';
import { type AnyFunction, isAsync, isClass } from '../reflection/functions';
import { isOpaque } from '../reflection/marks';
import { isObject } from '../reflection/properties';
import { takeNameAndLength } from '../reflection/resemblance';
import { registerWithRunner } from '../verify/add-matchers';
import { type AutoOptions, createAuto } from './auto';
import { type ChainFactory, createChain } from './chain';
import { createEmpty } from './create';
import type { Factories } from './factory-types';
import { SHAPE_OPTIONS, type ShapeOptions } from './members/selection';
import { addBegin, refuseCall } from './module/mock-module';
import type { ModuleFactory } from './module/module-types';
import { createStandIn } from './of/of';
import { createSpy } from './spy/spy';

const REAL: Rule = ['a real class, object or function', value => isObject(value) && !isOpaque(value)];

/** Checks the options of a factory that returns a handle, and registers the matchers if a runner is there. */
function prepare<O extends MockOptions>(who: string, options: O | undefined, rules: Record<string, Rule>): O {
    checkOptions(options, rules, who);
    registerWithRunner();
    return { ...options } as O;
}

/**
 * Makes mocks. All but `Mock.fn` return a handle, whose `.mock` is the object to hand over.
 *
 * @example
 * const users = Mock.auto<UserRepository>();
 * when(users.mock.find).isCalledWith(7).thenResolve(ada);
 */
export const Mock = userFacingMethods({
    fn(implementation?: AnyFunction, options?: MockOptions): AnyFunction {
        checkOptions(options, MOCK_OPTIONS, 'Mock.fn');
        if (implementation !== undefined)
            checkFunction(implementation, 'Mock.fn', "Mock.fn(() => 9), or Mock.fn(undefined, { name: 'hour' })");
        const recorder = createRecorder(options?.name ?? (implementation?.name || undefined), 'called', options);
        if (implementation === undefined) return recorder.fn;
        recorder.implementation = implementation;
        recorder.isAsync = isAsync(implementation);
        takeNameAndLength(recorder.fn, implementation);
        if (implementation.prototype !== undefined && isClass(implementation)) {
            recorder.fn.prototype = implementation.prototype as unknown;
        }
        return recorder.fn;
    },
    auto(partial?: object, options?: AutoOptions): object {
        if (partial !== undefined)
            checkInput(partial, OBJECT, 'Mock.auto', "Mock.auto<Mailer>({ host: 'localhost' }), or Mock.of(Mailer)");
        return createAuto(partial, prepare('Mock.auto', options, { strict: BOOLEAN, ...MOCK_OPTIONS })).handle;
    },
    of(real: object, options?: ShapeOptions): object {
        checkInput(real, REAL, 'Mock.of', 'Mock.of(Mailer), or for an interface Mock.auto<Mailer>()');
        return createStandIn(real, prepare('Mock.of', options, SHAPE_OPTIONS)).handle;
    },
    spy(real: object, options?: ShapeOptions): object {
        checkInput(real, REAL, 'Mock.spy', "Mock.spy(console, { only: ['warn'] })");
        return createSpy(real, prepare('Mock.spy', options, SHAPE_OPTIONS)).handle;
    },
    create: (options?: MockOptions): object => createEmpty(prepare('Mock.create', options, MOCK_OPTIONS)).handle,
    chain: (options?: MockOptions): object => createChain(prepare('Mock.chain', options, MOCK_OPTIONS)).handle,
    module: refuseCall,
    clearAll,
    resetAll,
}) as unknown as Factories & ChainFactory & ModuleFactory;

addBegin(Mock.module);
