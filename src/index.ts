/** @module mockswap */
import './replace/patch';
import './reflection/dispose';
import './verify/matchers';

// Replace
export { swap, type Swap } from './replace/swap';
export { withSwap } from './replace/with-swap';
export { reload } from './replace/reload/reload';
export { internals } from './replace/internals';
export { intercept } from './replace/intercept';
export { restoreAll } from './slots/undo';
export type { Replacements } from './slots/replacements';

// Mock
export { Mock } from './mock/mock';
export { handleOf, isMock } from './mock/handle/find-mock';
export type { AutoOptions } from './mock/auto';
export type { ModuleMembers, ModuleOptions } from './mock/module/module-types';
export type { ShapeOptions } from './mock/members/selection';
export type { MockOptions } from './calls/recorder';

// Stub
export { when } from './calls/when';
export { mocked, type RecordedFunction } from './calls/recorded-function';

// Match
export { m } from './match/m';
export type { DeepPartial } from './match/matcher-types';

// Verify
export { verifyThat } from './verify/verify-that';
export { verifyInOrder, verifyNoOtherCalls } from './verify/across-mocks';
export { getCalls } from './verify/get-calls';
export { explain } from './verify/explain';
export { onCall } from './calls/on-call';
export type { RecordedCall } from './calls/call';
export type { Verifier } from './verify/question';
export { MisuseError, VerificationError } from './errors/errors';

// Chains
export type { ChainHandle } from './mock/chain';
export type { ChainVerifier } from './chain/chain-verifier';
export type { ChainStep } from './chain/far-ends';

// What a user's own declaration files need, to name the results of the above
export type { AnyFunction } from './reflection/functions';
export type { HandleOfClass } from './mock/factory-types';
export type { OfProperty } from './compat/handle-types';
export type { ChainAnswers } from './mock/chain';
export type { MockResult, MockState } from './calls/jest-mock-state';
export type { Answers, Stubbing, When } from './calls/when';
export type { Checks } from './verify/checks';
export type { JasmineMatcher } from './verify/matchers';

// The spellings of ts-mocking-bird
export { isWrappedModule, proxyModule, type WrappedModule } from './proxy/proxy-module';
export { registerMock, reset } from './compat/register-mock';
export { proxyJestModule } from './proxy/proxy-jest-module';
export { runningInJest } from './environment/host';
export {
    type IImportReplacement,
    mockImports,
    mockImportsBeforeEach,
    replaceProperties,
    replacePropertiesBeforeEach,
} from './compat/replace-properties';
export {
    defineProperty,
    defineStaticProperty,
    setupConstructor,
    setupFunction,
    setupProperty,
    setupStaticFunction,
    setupStaticProperty,
} from './compat/operators';
export {
    any,
    hasValue,
    type IParameterMatcher,
    isParameterMatcher,
    mapItemToString,
    type MatchFunction,
    type ParameterMatcher,
    toBe,
    toBeDefined,
    toEqual,
} from './compat/parameter-matchers';
export { addMatchers } from './verify/add-matchers';
export { matchers } from './verify/matchers';
export type {
    ConstructorFunction,
    ConstructorParams,
    FunctionCallLookup,
    FunctionParams,
    FunctionsOnly,
    IFunctionVerifier,
    IFunctionWithParametersVerification,
    IMocked,
    IStrictFunctionVerification,
    LookupType,
    OperatorFunction,
    PropertiesOnly,
} from './compat/handle-types';
