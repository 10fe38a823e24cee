import {
    m,
    Mock,
    mockImports,
    mockImportsBeforeEach,
    proxyModule,
    registerMock,
    replaceProperties,
    replacePropertiesBeforeEach,
    reset,
    restoreAll,
    setupFunction,
    swap,
} from 'mockswap';
import { misuseOf } from '../misuse-of';
import * as clock from '../replace/app/clock';
import { report } from '../replace/app/report';

/** Hooks that the test runs by hand. */
function manualHooks() {
    const run = { before() {}, after() {} };
    const before = (fn: () => void) => void (run.before = fn);
    const after = (fn: () => void) => void (run.after = fn);
    return { run, all: { beforeAll: before, afterAll: after }, each: { beforeEach: before, afterEach: after } };
}

describe('replaceProperties', () => {
    afterAll(() => expect(report()).toBe('Monday 15 UTC 100'));

    describe("with the runner's hooks", () => {
        replaceProperties(clock, { hour: () => 9 });

        it('replaces for every test of the describe', () => expect(report()).toBe('Monday 9 UTC 100'));

        it('outlasts restoreAll, under a swap that does not', () => {
            swap(clock, { hour: () => 10 });
            expect(clock.hour()).toBe(10);
            restoreAll();
            expect(clock.hour()).toBe(9);
        });

        describe('and again further in', () => {
            mockImports(clock, { hour: () => 11 });
            it('lets the inner one win', () => expect(clock.hour()).toBe(11));
        });
    });

    describe('with a proxy of the very module as its mocks', () => {
        const proxy = proxyModule(clock);
        mockImports(clock, proxy);

        it('goes to the original, to what is registered, and back, with no endless loop', () => {
            expect(report()).toBe('Monday 15 UTC 100');
            registerMock(proxy, { hour: () => 9, ZONE: 'CET' });
            expect(report()).toBe('Monday 9 CET 100');
            reset(proxy);
            expect(report()).toBe('Monday 15 UTC 100');
        });
    });

    it('replaces from the given beforeAll until the given afterAll', () => {
        const { run, all } = manualHooks();
        const config = { port: 80 };
        replaceProperties(config, { port: 1 }, all);
        const ports = [config.port];
        for (const hook of [run.before, run.after]) {
            hook();
            ports.push(config.port);
        }
        expect(ports).toEqual([80, 1, 80]);
    });

    it("falls back on Mocha's before and after", () => {
        const { run, all } = manualHooks();
        const config = { port: 80 };
        const globals = swap(
            globalThis,
            m.unsafe({ beforeAll: undefined, afterAll: undefined, before: all.beforeAll, after: all.afterAll }),
        );
        replaceProperties(config, { port: 1 });
        globals.restore();
        run.before();
        expect(config.port).toBe(1);
        run.after();
        expect(config.port).toBe(80);
    });

    it('replaces with null and undefined, and leaves an inherited member inherited', () => {
        const { run, all } = manualHooks();
        const child = Object.assign(Object.create({ inherited: 1 }), { own: 1 });
        replaceProperties(child, { inherited: null, own: undefined }, all);
        run.before();
        expect([child.inherited, child.own]).toEqual([null, undefined]);
        run.after();
        expect(Object.entries(child)).toEqual([['own', 1]]);
    });

    it("takes a mock's members as they are when the hook runs", () => {
        const { run, all } = manualHooks();
        const handle = Mock.create<typeof clock>();
        replaceProperties(clock, handle.mock, all);
        handle.setupProperty('ZONE', 'CET' as any);
        run.before();
        const seen = report();
        run.after();
        expect(seen).toBe('Monday 15 CET 100');
        expect(handle.withGetter('ZONE')).wasCalledOnce();
    });

    it('refuses a null target and an incomplete pair of hooks at once', () => {
        expect(misuseOf(() => replaceProperties(null as any, {}))).toContain('but got null');
        expect(misuseOf(() => replaceProperties({}, {}, { beforeAll } as any))).toContain('lack one');
    });

    it('reports an unknown export from its hook, with the stack of the line that asked', () => {
        const { run, all } = manualHooks();
        (function theCaller() {
            replaceProperties(clock, { huor: 1 } as any, all);
        })();
        let error!: Error;
        try {
            run.before();
        } catch (thrown) {
            error = thrown as Error;
        }
        expect(error.message).toContain("Did you mean 'hour'?");
        expect(error.stack!.split('\n')[1]).toContain('theCaller');
    });
});

describe('replacePropertiesBeforeEach', () => {
    afterAll(() => expect(report()).toBe('Monday 15 UTC 100'));

    describe("with the runner's hooks", () => {
        let handle = Mock.create<typeof clock>();
        mockImportsBeforeEach(() => {
            handle = Mock.create<typeof clock>().setup(setupFunction('hour', () => 9));
            return [{ package: clock, mocks: handle.mock }];
        });

        for (const test of ['one test', 'another']) {
            it(`gives ${test} a fresh replacement`, () => {
                expect(report()).toBe('Monday 9 UTC 100');
                expect(handle.withFunction('hour')).wasCalledOnce();
            });
        }
    });

    it('restores the original where one member is listed twice', () => {
        const { run, each } = manualHooks();
        const config = { port: 80 };
        replacePropertiesBeforeEach(() => [1, 2].map(port => ({ package: config, mocks: { port } })), each);
        run.before();
        expect(config.port).toBe(2);
        run.after();
        expect(config.port).toBe(80);
    });

    it('keeps the replacements of overlapping tests until the last has ended', () => {
        const { run, each } = manualHooks();
        const config = { port: 80 };
        replacePropertiesBeforeEach(() => [{ package: config, mocks: { port: 1 } }], each);
        const ports = [run.before, run.before, run.after, run.after].map(hook => (hook(), config.port));
        expect(ports).toEqual([1, 1, 1, 80]);
    });

    it('replaces nothing when a later entry is bad', () => {
        const { run, each } = manualHooks();
        const config = { port: 80 };
        replacePropertiesBeforeEach(
            () => [config, Object.freeze({ port: 80 })].map(target => ({ package: target, mocks: { port: 1 } })),
            each,
        );
        expect(misuseOf(run.before)).toContain('frozen');
        expect(config.port).toBe(80);
    });

    it('refuses a list in place of the callback, and a callback that returns none', () => {
        const { run, each } = manualHooks();
        expect(misuseOf(() => replacePropertiesBeforeEach([] as any, each))).toContain('needs a function');
        replacePropertiesBeforeEach((() => {}) as any, each);
        expect(misuseOf(run.before)).toContain('returns a list of { package, mocks }');
    });
});
