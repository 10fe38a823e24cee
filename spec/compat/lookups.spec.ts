import {
    Mock,
    setupConstructor,
    setupFunction,
    setupProperty,
    setupStaticFunction,
    setupStaticProperty,
} from 'mockswap';

declare class Mailer {
    static port: number;
    static connect(host: string): void;
    constructor(host: string);
    host: string;
    send(to: string): unknown;
}

const create = () => Mock.create<Mailer, typeof Mailer>().setup(setupFunction('send'));

describe('the call lookups', () => {
    it("map each kind of member to its calls' arguments", () => {
        const mailer = create().setup(
            setupConstructor(),
            setupProperty('host', 'a'),
            setupStaticFunction('connect'),
            setupStaticProperty('port', 25),
        );
        new mailer.mockConstructor('localhost').send('ada');
        mailer.mock.host += 'b';
        mailer.mockConstructor.connect('other');
        mailer.mockConstructor.port++;
        expect(mailer.constructorCallLookup).toEqual({ constructorFunction: [['localhost']] });
        expect(mailer.functionCallLookup).toEqual({ send: [['ada']] });
        expect(mailer.getterCallLookup).toEqual({ host: [[]] });
        expect(mailer.setterCallLookup).toEqual({ host: [['ab']] });
        expect(mailer.staticFunctionCallLookup).toEqual({ connect: [['other']] });
        expect(mailer.staticGetterCallLookup).toEqual({ port: [[]] });
        expect(mailer.staticSetterCallLookup).toEqual({ port: [[26]] });
    });

    it('have an empty list for what was set up, and nothing for the rest', () => {
        const mailer = create();
        expect([mailer.functionCallLookup, mailer.getterCallLookup, mailer.constructorCallLookup]).toEqual([
            { send: [] },
            {},
            {},
        ]);
    });

    it('give a list that follows later calls', () => {
        const mailer = create();
        const calls = mailer.functionCallLookup.send;
        mailer.mock.send('ada');
        expect(calls).toEqual([['ada']]);
    });

    it('take a new list, in which new calls land', () => {
        const mailer = create();
        mailer.mock.send('ada');
        const calls: [string][] = [];
        mailer.functionCallLookup.send = calls;
        expect(mailer.withFunction('send')).wasNotCalled();
        mailer.mock.send('bob');
        expect(calls).toEqual([['bob']]);
        expect(mailer.withFunction('send').withParameters('bob').strict()).wasCalledOnce();
    });

    it('take a list that is changed in place', () => {
        const mailer = create();
        for (const to of ['ada', 'bob']) mailer.mock.send(to);
        mailer.functionCallLookup.send!.shift();
        expect(mailer.withFunction('send').withParameters('bob').strict()).wasCalledOnce();
        mailer.functionCallLookup.send!.length = 0;
        expect(mailer.withFunction('send')).wasNotCalled();
    });

    it('forget the calls when an entry is deleted, or the whole lookup replaced', () => {
        const mailer = create();
        for (const forget of [() => delete mailer.functionCallLookup.send, () => (mailer.functionCallLookup = {})]) {
            mailer.mock.send('ada');
            forget();
            expect(mailer.withFunction('send')).wasNotCalled();
        }
    });
});

describe('functionReplacementLookup', () => {
    it('maps kind and name to the implementation', () => {
        const [send, connect] = [() => 1, () => {}];
        const mailer = create().setup(setupFunction('send', send), setupStaticFunction('connect', connect));
        expect(mailer.functionReplacementLookup).toEqual({ function: { send }, staticFunction: { connect } });
    });

    it('takes a new implementation, and keeps the calls', () => {
        const mailer = create();
        mailer.mock.send('ada');
        mailer.functionReplacementLookup.function!.send = () => 2;
        expect(mailer.mock.send('bob')).toBe(2);
        expect(mailer.withFunction('send')).wasCalled(2);
    });
});
