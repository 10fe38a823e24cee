import 'reflect-metadata';
import { Mock, verifyNoOtherCalls, when } from 'mockswap';

/** Everything that other code calls unasked, each of which needs state that a mock lacks. */
class Query {
    #text = 'real';
    get text() {
        return this.#text;
    }
    find() {}
    then() {
        throw new Error(this.#text);
    }
    toString() {
        return this.#text.toUpperCase();
    }
    toJSON() {
        return this.#text;
    }
    [Symbol.toPrimitive]() {
        return this.#text;
    }
}

const KINDS: Record<string, () => { mock: any }> = {
    'Mock.create': () => Mock.create(),
    'Mock.auto': () => Mock.auto(),
    'a strict Mock.auto': () => Mock.auto({}, { strict: true }),
    'Mock.auto with a getter': () =>
        Mock.auto({
            get size() {
                return undefined;
            },
        }),
    'Mock.of a class': () => Mock.of(Query),
    'Mock.of an instance': () => Mock.of(new Query()),
};

for (const [kind, make] of Object.entries(KINDS)) {
    describe(`${kind}, in the hands of other code`, () => {
        it('is awaited as itself', async () => {
            const { mock } = make();
            expect((await Promise.resolve(mock)) === mock).toBe(true);
            expect((await (async () => mock)()) === mock).toBe(true);
        });

        it('becomes short text, and records nothing', () => {
            const { mock } = make();
            expect([String(mock), `${mock}`, JSON.stringify(mock)]).toEqual([
                '[object Object]',
                '[object Object]',
                '{}',
            ]);
            verifyNoOtherCalls(mock);
        });

        it("goes through the runner's toEqual and toBe", () => {
            const { mock } = make();
            expect({ mock }).toEqual({ mock });
            expect({ mock } as unknown).not.toEqual({ mock: 1 });
            expect({ mock: [] }).not.toEqual({ mock });
            expect(mock).not.toBe(make().mock);
        });

        it("has no container's hooks, but a constructor with a name", () => {
            const { mock } = make();
            const probes = [
                'onModuleInit',
                'ngOnDestroy',
                'then',
                'asymmetricMatch',
                '$$typeof',
                'ɵprov',
                Symbol.iterator,
            ];
            expect(probes.filter(key => mock[key] !== undefined)).toEqual([]);
            expect(typeof mock.constructor.name).toBe('string');
        });
    });
}

describe('the names that an auto mock does not make up', () => {
    it('are those that runners, frameworks and the language probe for', () => {
        const auto = Mock.auto();
        const names = `then toJSON $$typeof asymmetricMatch toAsymmetricMatcher jasmineMatches jasmineToString
            _isMockFunction isSinonProxy __flags nodeType nodeName tagName hasAttribute isExpectedValue
            expectedDisplayValue __esModule ~standard @@observable onModuleInit onModuleDestroy onApplicationBootstrap
            beforeApplicationShutdown onApplicationShutdown ngOnDestroy __forward_ref__ __ngContext__
            @@__IMMUTABLE_LIST__@@ __v_isRef __zone_symbol__state ɵfac`.split(/\s+/);
        expect(names.filter(name => auto.mock[name] !== undefined)).toEqual([]);
        expect(typeof auto.mock.not__v_first).toBe('function');
    });

    for (const key of ['toString', 'then', 'constructor', '__proto__', 'onModuleInit', Symbol('key')]) {
        it(`can be set up like any other: ${String(key)}`, () => {
            for (const handle of [Mock.auto(), Mock.create<any>(), Mock.of(Query) as any]) {
                const prototype = Object.getPrototypeOf(handle.mock);
                handle.setupFunction(key, () => 'x');
                expect(handle.mock[key]()).toBe('x');
                expect(handle.withFunction(key)).wasCalledOnce();
                expect(Object.getPrototypeOf(handle.mock) === prototype).toBe(true);
            }
            expect([String({}), 'then' in {}, {}.constructor]).toEqual(['[object Object]', false, Object]);
        });
    }

    it('are mocked by Mock.of where only names them', () => {
        const { mock } = Mock.of(Query, { only: ['toString'] });
        when(mock.toString).isCalled.thenReturn('fake');
        expect(mock.toString()).toBe('fake');
    });
});

describe('a spread of an auto mock', () => {
    it('has the members that were touched, as the same functions', () => {
        const { mock } = Mock.auto();
        when(mock.find).isCalled.thenReturn(1);
        const spread = { ...mock };
        expect([Reflect.ownKeys(spread), spread.find === mock.find, spread.find()]).toEqual([['find'], true, 1]);
    });
});

describe('Reflect metadata', () => {
    it('is still found on a mocked or spied class, and on its methods', () => {
        class Service {
            run() {}
        }
        Reflect.defineMetadata('role', 'class', Service);
        Reflect.defineMetadata('role', 'member', Service.prototype, 'run');
        Reflect.defineMetadata('role', 'function', Service.prototype.run);
        const module = { Service };
        Mock.spy(module);
        for (const type of [Mock.of(Service).mockConstructor, Mock.spy(Service).mockConstructor, module.Service]) {
            expect([
                Reflect.getMetadata('role', type),
                Reflect.getMetadata('role', type.prototype, 'run'),
                Reflect.getMetadata('role', type.prototype.run),
            ]).toEqual(['class', 'member', 'function']);
        }
    });
});
