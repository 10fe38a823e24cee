import {
    defineProperty,
    defineStaticProperty,
    Mock,
    setupConstructor,
    setupFunction,
    setupProperty,
    setupStaticFunction,
    setupStaticProperty,
} from 'mockswap';
import { misuseOf } from '../misuse-of';

declare class Mailer {
    static port: number;
    static connect(host: string): boolean;
    constructor(host: string, secure?: boolean);
    host: string;
    send(to: string): boolean;
}

const create = () => Mock.create<Mailer, typeof Mailer>();

describe('Mock.create', () => {
    it('has only the members that were set up, own and enumerable', () => {
        const mailer = create();
        expect([Object.keys(mailer.mock), mailer.mock.send]).toEqual([[], undefined] as any);
        mailer.setup(setupFunction('send'), setupProperty('host', 'localhost'));
        expect<object>({ ...mailer.mock }).toEqual({ send: mailer.mock.send, host: 'localhost' });
    });

    it('equals a plain object with the same members', () => {
        expect<object>(create().setup(setupProperty('host', 'localhost')).mock).toEqual({ host: 'localhost' });
    });

    it('is no thenable, and serialises as its properties', async () => {
        const { mock } = create().setup(setupFunction('send'), setupProperty('host', 'localhost'));
        expect(await Promise.resolve(mock)).toBe(mock);
        expect(JSON.stringify(mock)).toBe('{"host":"localhost"}');
    });

    for (const name of ['toString', 'then', 'constructor', '__proto__', 'toJSON', 'hasOwnProperty', Symbol.iterator]) {
        it(`takes ${String(name)} like any other name`, () => {
            const handle = Mock.create<any>();
            handle.setupFunction(name as string, () => 'x');
            handle.setupProperty('other', 1);
            expect(handle.mock[name]()).toBe('x');
            expect(handle.withFunction(name as string)).wasCalledOnce();
            expect(handle.functionCallLookup[name as string]).toEqual([[]]);
            expect(Object.getPrototypeOf(handle.mock)).toBe(Object.prototype);
        });
    }

    it('refuses what is no name', () => {
        expect(misuseOf(() => create().setupFunction(undefined as any))).toContain(
            "setupFunction needs a member's name",
        );
    });
});

describe('setupFunction', () => {
    it('answers with the implementation, or undefined, and returns the verifier', () => {
        const mailer = create();
        const sent = mailer.setupFunction('send', to => to === 'ada');
        expect([mailer.mock.send('ada'), mailer.mock.send('bob')]).toEqual([true, false]);
        expect(sent).wasCalled(2);
        expect(create().setup(setupFunction('send')).mock.send('ada')).toBeUndefined();
    });

    it('keeps the function, changes its answer and clears its calls when used again', () => {
        const mailer = create();
        const sent = mailer.setupFunction('send', () => true);
        const { send } = mailer.mock;
        send('ada');
        mailer.setupFunction('send', () => false);
        expect(mailer.mock.send).toBe(send);
        expect(sent).wasNotCalled();
        expect(send('ada')).toBe(false);
        mailer.setupFunction('send');
        expect(send('ada')).toBeUndefined();
    });

    it('changes its answer on a mock that the code under test has frozen', () => {
        const mailer = create().setup(setupFunction('send'), setupProperty('host'));
        Object.freeze(mailer.mock);
        mailer.setup(
            setupFunction('send', () => true),
            setupProperty('host', 'other'),
        );
        expect([mailer.mock.send('ada'), mailer.mock.host]).toEqual([true, 'other']);
    });

    it('gives the implementation the mock as this, even when it is taken off', () => {
        const mailer = create();
        mailer.setupFunction('send', function (this: unknown) {
            return this === mailer.mock;
        });
        const { send } = mailer.mock;
        expect([mailer.mock.send(''), send(''), send.call({}, '')]).toEqual([true, true, true]);
    });

    it('stands in for a class, whose instance is what the implementation returns', () => {
        const mailer = create().mock;
        const module = Mock.create<{ Mailer: typeof Mailer }>().setup(setupFunction('Mailer', (() => mailer) as any));
        expect(new module.mock.Mailer('localhost')).toBe(mailer);
        expect(module.withFunction('Mailer')).wasCalledOnce();
    });

    it('counts a call that throws', () => {
        const mailer = create().setup(
            setupFunction('send', () => {
                throw new Error('down');
            }),
        );
        expect(() => mailer.mock.send('ada')).toThrow(new Error('down'));
        expect(mailer.withFunction('send').withParameters('ada')).wasCalledOnce();
    });

    it('takes the place of a property of that name, and the other way round', () => {
        const handle = Mock.create<any>().setup(
            setupProperty('a', 1),
            setupFunction('a', () => 2),
            setupFunction('b'),
            setupProperty('b', 3),
        );
        expect([handle.mock.a(), handle.mock.b]).toEqual([2, 3]);
    });
});

describe('a property', () => {
    it('from setupProperty records a write, but does not store it', () => {
        const mailer = create();
        const { getter, setter } = mailer.setupProperty('host', 'localhost');
        mailer.mock.host = 'other';
        expect(mailer.mock.host).toBe('localhost');
        expect(getter).wasCalledOnce();
        expect(setter).wasCalledOnce();
        expect(mailer.withSetter('host').withParameters('other')).wasCalledOnce();
    });

    it('from defineProperty runs its getter and setter', () => {
        let host = 'localhost';
        const mailer = create().setup(
            defineProperty(
                'host',
                () => host,
                value => (host = value),
            ),
        );
        mailer.mock.host = 'other';
        expect(mailer.mock.host).toBe('other');
        expect(mailer.withGetter('host')).wasCalledOnce();
    });

    it('records both ways with neither given', () => {
        const mailer = create();
        const { getter, setter } = mailer.defineProperty('host');
        mailer.mock.host = 'other';
        expect(mailer.mock.host).toBeUndefined();
        for (const verifier of [getter, setter]) expect(verifier).wasCalledOnce();
    });

    it('forgets its reads and writes when it is set up again', () => {
        const mailer = create().setup(setupProperty('host', 'a'));
        mailer.mock.host += '!';
        const { getter, setter } = mailer.setupProperty('host', 'b');
        for (const verifier of [getter, setter]) expect(verifier).wasNotCalled();
        expect(mailer.mock.host).toBe('b');
    });
});

describe('mockConstructor', () => {
    it('gives the mock, and records each new', () => {
        const mailer = create();
        const constructed = mailer.setupConstructor();
        expect(new mailer.mockConstructor('localhost')).toBe(mailer.mock);
        expect(constructed).wasCalledOnce();
        expect(mailer.withConstructor().withParameters('localhost')).wasCalledOnce();
    });

    it('keeps its identity and the members, whatever the order of set-up', () => {
        const mailer = create().setup(
            setupFunction('send', () => true),
            setupStaticFunction('connect', () => true),
        );
        const { mockConstructor } = mailer;
        mailer.setup(setupConstructor());
        expect(mailer.mockConstructor).toBe(mockConstructor);
        expect([new mockConstructor('').send(''), mockConstructor.connect('')]).toEqual([true, true]);
    });

    it("gives a subclass an instance of its own, with the mock's members", () => {
        const mailer = create().setup(
            setupConstructor(),
            setupFunction('send', () => true),
        );
        class Newsletter extends mailer.mockConstructor {
            publish() {
                return this.send('all');
            }
        }
        const newsletter = new Newsletter('localhost');
        expect([
            newsletter instanceof Newsletter,
            newsletter instanceof mailer.mockConstructor,
            newsletter.publish(),
        ]).toEqual([true, true, true]);
        expect(mailer.mock instanceof Newsletter).toBe(false);
        expect(mailer.withConstructor()).wasCalledOnce();
        expect(mailer.withFunction('send')).wasCalledOnce();
    });

    it('has the static functions and properties', () => {
        const mailer = create().setup(
            setupStaticFunction('connect', host => host === 'a'),
            setupStaticProperty('port', 25),
        );
        mailer.mockConstructor.port = 587;
        expect([mailer.mockConstructor.connect('a'), mailer.mockConstructor.port]).toEqual([true, 25]);
        expect(mailer.withStaticFunction('connect').withParameters('a')).wasCalledOnce();
        expect(mailer.withStaticGetter('port')).wasCalledOnce();
        expect(mailer.withStaticSetter('port').withParameters(587)).wasCalledOnce();
        expect(Object.keys(mailer.mock)).toEqual([]);
    });

    it('runs the getter and setter of defineStaticProperty', () => {
        let port = 25;
        const mailer = create().setup(
            defineStaticProperty(
                'port',
                () => port,
                value => (port = value),
            ),
        );
        mailer.mockConstructor.port++;
        expect(mailer.mockConstructor.port).toBe(26);
    });
});

describe('a verifier', () => {
    it('tells its type, its member and its handle', () => {
        const mailer = create();
        const verifiers = [
            mailer.withFunction('send').withParameters('ada').strict(),
            mailer.withGetter('host'),
            mailer.withSetter('host'),
            mailer.withStaticFunction('connect'),
            mailer.withStaticGetter('port'),
            mailer.withStaticSetter('port'),
            mailer.withConstructor(),
        ];
        expect(verifiers.map(({ type, functionName }) => `${type} ${functionName}`)).toEqual([
            'function send',
            'getter host',
            'setter host',
            'staticFunction connect',
            'staticGetter port',
            'staticSetter port',
            'constructorFunction constructorFunction',
        ]);
        expect(verifiers.every(verifier => verifier.getMock() === mailer)).toBe(true);
    });

    it('may be made before its member is set up, and is not changed by narrowing', () => {
        const mailer = create();
        const sent = mailer.withFunction('send');
        mailer.setup(setupFunction('send')).mock.send('ada');
        sent.withParameters('bob').strict();
        expect(sent).wasCalledOnce();
    });
});
