import { addMatchers, matchers, Mock, setupFunction } from 'mockswap';
import { misuseOf } from '../misuse-of';

function sentTo(...recipients: string[]) {
    const mailer = Mock.create<{ send(to: string): void }>().setup(setupFunction('send'));
    for (const to of recipients) mailer.mock.send(to);
    return mailer.withFunction('send');
}

describe("the matchers on the runner's expect", () => {
    it('count calls, with and without .not', () => {
        expect(sentTo()).wasNotCalled();
        expect(sentTo()).wasCalled(0);
        expect(sentTo()).not.wasCalledAtLeastOnce();
        expect(sentTo('ada')).wasCalledOnce();
        expect(sentTo('ada')).not.wasNotCalled();
        expect(sentTo('ada', 'bob')).wasCalled(2);
        expect(sentTo('ada', 'bob')).wasCalledAtLeastOnce();
        expect(sentTo('ada', 'bob')).not.wasCalledOnce();
        expect(sentTo('ada', 'bob')).not.wasCalled(3);
    });

    it('count only the matching calls, and with strict() forbid the others', () => {
        expect(sentTo('ada', 'bob').withParameters('ada')).wasCalledOnce();
        expect(sentTo('ada', 'bob').withParameters('ada').strict()).not.wasCalledOnce();
        expect(sentTo('ada', 'bob').withParameters('ada').strict()).not.wasCalledAtLeastOnce();
        expect(sentTo('bob').withParameters('ada').strict()).not.wasNotCalled();
        expect(sentTo('ada', 'ada').withParameters('ada').strict()).wasCalled(2);
    });

    it('refuse what is no verifier, also under .not', () => {
        for (const subject of [undefined, 'send', {}, () => {}, Mock.create()]) {
            expect(misuseOf(() => expect(subject).wasCalledOnce())).toContain(
                'needs a recorded function or a verifier',
            );
            expect(misuseOf(() => expect(subject).not.wasCalledOnce())).toContain("withFunction('send')");
        }
    });
});

describe('matchers', () => {
    it("has Jasmine's form", () => {
        expect([1, 2].map(times => matchers.wasCalled().compare(sentTo('ada'), times).pass)).toEqual([true, false]);
        expect(matchers.wasNotCalled().compare(sentTo('ada')).message).toBe(
            "Expected send not to be called.\nIt was called once:\n  1. ('ada')",
        );
    });

    it('gives a passing check a message for .not', () => {
        const { pass, message } = matchers.wasCalledOnce().compare(sentTo('ada'));
        expect(pass).toBe(true);
        expect(message).toContain('Expected send not to be called once.');
    });

    const handle = Mock.create<any, any>();
    const missing: [unknown, string][] = [
        [handle.withFunction('send'), "setupFunction('send')"],
        [handle.withGetter('host'), "setupProperty('host')"],
        [handle.withSetter('host'), "setupProperty('host')"],
        [handle.withStaticFunction('connect'), "setupStaticFunction('connect')"],
        [handle.withStaticGetter('port'), "setupStaticProperty('port')"],
        [handle.withStaticSetter('port'), "setupStaticProperty('port')"],
        [handle.withConstructor(), 'setupConstructor()'],
    ];
    it('fails either way for a member that was never set up, and names the call to add', () => {
        for (const [verifier, setUp] of missing) {
            const { pass, message } = matchers.wasNotCalled().compare(verifier);
            expect([pass, matchers.wasCalledOnce().negativeCompare(verifier).pass]).toEqual([false, false]);
            expect(message).toContain(`Add ${setUp}`);
        }
    });
});

describe('addMatchers', () => {
    it('extends the expect that it is given', () => {
        let table: Record<string, any> = {};
        addMatchers({ extend: given => void (table = given) });
        expect([table.wasCalledOnce(sentTo('ada')).pass, table.wasCalled(sentTo('ada'), 2).pass]).toEqual([
            true,
            false,
        ]);
    });

    it("takes the runner's own expect, or nothing", () => {
        addMatchers(expect as any);
        addMatchers();
        expect(sentTo()).wasNotCalled();
    });

    it('refuses anything else', () => {
        expect(misuseOf(() => addMatchers({} as any))).toContain("needs Jest's or Vitest's expect");
    });
});
