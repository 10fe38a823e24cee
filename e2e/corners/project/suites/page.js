import { swap } from 'mockswap';
import { refusal, same } from '../support/checks.js';
import { requireFile } from '../support/programs.js';

const { window } = new (requireFile('jsdom').JSDOM)('', { url: 'http://127.0.0.1/' });

describe("a swap on a page's location", () => {
    it('names intercept, with the method that was meant', async () => {
        const attempts = [
            [window.location, 'assign', 'assign'],
            [window.location, 'replace', 'replace'],
            [window.location, 'href', 'reload'],
            [window.document, 'location', 'reload'],
        ];
        for (const [target, key, method] of attempts) {
            same(await refusal(() => swap(target, { [key]: () => {} })), [
                `Can't replace '${key}': browsers and jsdom fix the location and its members, and assigning one would leave the page.`,
                `Catch the call where it is written: intercept(module, 'functionName', 'window.location.${method}')`,
                "To set the URL that code reads, use history.replaceState(null, '', '/path?query').",
            ]);
        }
    });

    it('is not what any other fixed property is refused as', async () => {
        for (const fixed of [{ location: 'here' }, { place: window.location }]) {
            const [key] = Object.keys(fixed);
            same(
                (await refusal(() => swap(Object.freeze(fixed), { [key]: 1 })))[0],
                `Can't replace '${key}': the object is frozen.`,
            );
        }
    });
});

describe('a swap on a Storage', () => {
    it('is refused for a method, which is replaced on its prototype', async () => {
        const { localStorage, Storage } = window;
        same(
            (await refusal(() => swap(localStorage, { getItem: () => 'fake' })))[0],
            "Can't replace 'getItem': a Storage would store it as an item; its methods can be replaced on Storage.prototype.",
        );
        swap(Storage.prototype, { getItem: () => 'fake', toString: () => 'fake' });
        same(localStorage.getItem('key'), 'fake');
    });
});
