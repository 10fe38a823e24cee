import { matches } from '../verify/thrown';

describe("the browser's own values", () => {
    it('equal only themselves', () => {
        const element = () => Object.assign(document.createElement('p'), { mark: 1 });
        expect(matches(element(), element())).toBe(false);
        expect(matches(new CustomEvent('a', { detail: 1 }), new CustomEvent('a', { detail: 2 }))).toBe(false);
    });
});
