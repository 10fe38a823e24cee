import { MisuseError, Mock, swap, VerificationError, verifyThat, withSwap } from 'mockswap';
import { misuseOf, thrownBy } from '../verify/thrown';

describe('our errors', () => {
    it('are told from each other, from a subclass and from other values', () => {
        class Stricter extends MisuseError {}
        const values = [new MisuseError(), new VerificationError(), new Stricter(), new Error(), null];
        expect([MisuseError, VerificationError, Stricter].map(type => values.map(one => one instanceof type))).toEqual([
            [true, false, true, false, false],
            [false, true, false, false, false],
            [false, false, true, false, false],
        ]);
    });

    it('carry their names', () => {
        const failure = thrownBy(() => verifyThat(Mock.fn()).wasCalled());
        expect([failure.name, VerificationError.name]).toEqual(['VerificationError', 'VerificationError']);
    });
});

describe("what the user's code throws through us", () => {
    it('comes out as it was', () => {
        const error = Object.freeze(new Error('mine'));
        for (const value of [error, 'text', null]) {
            const body = () => {
                throw value;
            };
            expect(thrownBy(() => withSwap({ run() {} }, { run() {} }, body))).toBe(value);
        }
    });
});

describe('the advice for a module that no transform has seen', () => {
    it('is for the host that runs this spec', () => {
        const namespace = Object.freeze(Object.assign(Object.create(null), { hour: 1 }));
        const hasPreload = 'Bun' in globalThis || 'Deno' in globalThis;
        const withoutBrowser = hasPreload ? '--preload' : 'jasmine --require=mockswap/register';
        const underJasmine = 'document' in globalThis ? 'plugin to the webpack config' : withoutBrowser;
        expect(misuseOf(() => swap(namespace, { hour: 2 }))).toContain(
            'jasmine' in globalThis ? underJasmine : 'mockswap/jest-transform',
        );
    });
});
