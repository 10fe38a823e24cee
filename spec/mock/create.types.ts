import {
    any,
    type ConstructorFunction,
    type ConstructorParams,
    defineProperty,
    defineStaticProperty,
    type FunctionCallLookup,
    type FunctionParams,
    type FunctionsOnly,
    type IFunctionVerifier,
    type IFunctionWithParametersVerification,
    type IImportReplacement,
    type IMocked,
    type IParameterMatcher,
    type IStrictFunctionVerification,
    type LookupType,
    type MatchFunction,
    Mock,
    type OperatorFunction,
    type ParameterMatcher,
    type PropertiesOnly,
    proxyModule,
    setupConstructor,
    setupFunction,
    setupProperty,
    setupStaticFunction,
    setupStaticProperty,
    toBe,
    type WrappedModule,
} from 'mockswap';

interface Mailer {
    readonly host: string;
    send(to: string, retries?: number): boolean;
    close?(force: boolean): void;
    on(listener: (text: string) => void): void;
    echo<T>(value: T): T;
    find(name: string): string;
    find(from: number, to: number): number;
}

declare class Store {
    private rows;
    static version: number;
    static open(path: string): Store;
    constructor(path: string);
    count(): number;
}

declare abstract class Shape {
    constructor(sides: number);
    abstract area(): number;
}

// Operators infer the type from the handle, and the handle from what it is assigned to.
let mailer: IMocked<Mailer> = Mock.create();
mailer = mailer.setup(
    setupFunction('send', (to, retries) => to.length > (retries ?? 0)),
    setupFunction('close', force => void force.valueOf()),
    setupFunction('echo', value => value),
    setupFunction('find', (name: string) => name),
    setupProperty('host', 'localhost'),
    defineProperty(
        'host',
        () => 'localhost',
        host => host.length,
    ),
);

const store = Mock.create<Store, typeof Store>().setup(
    setupConstructor(),
    setupStaticFunction('open', path => new Store(path)),
    setupStaticProperty('version', 2),
    defineStaticProperty('version', () => 2),
);
export const withPrivateMembers: [Store, typeof Store] = [store.mock, store.mockConstructor];
Mock.create<Shape, typeof Shape>().setup(setupFunction('area')).withConstructor().withParameters(3);
Mock.create<any>().setup(setupFunction('anything')).withFunction('anything').withParameters(1, 2);

// Arguments: values, matchers and predicates, for every overload.
mailer.withFunction('send').withParameters(to => to.length > 0, any());
mailer.withFunction('on').withParameters(toBe(console.log));
mailer.withFunction('close').withParameters(true);
mailer.withFunction('find').withParameters('ada');
mailer.withFunction('find').withParametersEqualTo(from => from.toFixed() === '1', 2);
store.withStaticSetter('version').withParameters(3);
expect(mailer.withFunction('find')).wasCalledWith('ada');
export const passed: boolean = expect(mailer.withGetter('host')).wasCalled(1);
export const firstRecipient: string | undefined = mailer.functionCallLookup.send?.[0]?.[0];

// Helpers that are generic over the mock.
function mockOf<T>(...operators: OperatorFunction<T, never>[]): IMocked<T> {
    return Mock.create<T>().setup(...operators);
}
function stub<T, K extends keyof FunctionsOnly<T>>(
    handle: IMocked<T>,
    name: K,
    implementation?: T[K],
): IFunctionWithParametersVerification<FunctionParams<T[K]>, T, 'function'> {
    handle.functionCallLookup[name] = [];
    expect(handle.withFunction(name)).wasNotCalled();
    return handle.setup(setupFunction(name, implementation)).withFunction(name);
}
export function constructorOf<T, C extends ConstructorFunction<T>>(handle: IMocked<T, C>): C {
    return handle.setup(setupConstructor()).mockConstructor;
}
stub(mockOf<Mailer>(setupFunction('send')), 'send').withParameters('ada');

// One variable holds the verifiers of different members.
export let verifier = mailer.withFunction('send').withParameters('ada').strict();
verifier = mailer.withFunction('close');

export const listed: [
    IMocked<any>,
    IFunctionVerifier<Mailer, 'getter'>,
    IStrictFunctionVerification<Mailer, 'function'>,
    FunctionCallLookup<Mailer, never, 'function'>,
    keyof PropertiesOnly<Mailer>,
    ConstructorParams<typeof Store>,
    LookupType,
    IParameterMatcher<number>,
    MatchFunction<number>,
    ParameterMatcher<number>,
    IImportReplacement<Mailer>,
    WrappedModule,
] = [
    mailer,
    mailer.withGetter('host'),
    mailer.withFunction('send').withParameters('ada'),
    mailer.functionCallLookup,
    'host',
    ['path'],
    'staticGetter',
    any(),
    n => n > 0,
    7,
    { package: mailer.mock, mocks: { host: 'other' } },
    proxyModule({}),
];

// @ts-expect-error no such member
mailer.setup(setupFunction('sned'));
// @ts-expect-error a property is no function
mailer.setupFunction('host');
// @ts-expect-error a wrong result
mailer.setup(setupFunction('send', () => 'yes'));
// @ts-expect-error a wrong value
mailer.setup(setupProperty('host', 25));
// @ts-expect-error a private member
store.setupProperty('rows');
// @ts-expect-error an instance member is not static
store.setup(setupStaticFunction('count'));
// @ts-expect-error a wrong argument
mailer.withFunction('send').withParameters(7);
// @ts-expect-error no overload takes these
mailer.withFunction('find').withParameters('ada', 2);
// @ts-expect-error a function would be run as a predicate
mailer.withFunction('on').withParameters(console.log);
// @ts-expect-error a wrong argument of the constructor
store.withConstructor().withParameters(7);
// @ts-expect-error a getter has no parameters
mailer.withGetter('host').withParameters();
// @ts-expect-error a count is a number
expect(mailer.withFunction('send')).wasCalled('once');
// @ts-expect-error a wrong argument
expect(mailer.withFunction('send')).wasCalledWith(7);
