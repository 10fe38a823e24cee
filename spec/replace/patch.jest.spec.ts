import * as barrel from './app/barrel';
import { viaBarrel } from './app/report';

describe('the export patch in Jest', () => {
    it('is installed once', () => {
        const installed = Object.defineProperty;
        jest.isolateModules(() => require('mockswap/patch'));
        expect(Object.defineProperty).toBe(installed);
    });

    it("lets jest.spyOn replace a barrel's getter", () => {
        const spy = jest.spyOn(barrel, 'hour').mockReturnValue(9);
        expect(viaBarrel()).toBe(9);
        spy.mockRestore();
        expect(viaBarrel()).toBe(15);
    });
});
