import { swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe("a misspelt name on one of Node's modules", () => {
    const refusalOf = (module: object, name: string) => misuseOf(() => swap(module, { [name]: () => 1 }));

    it('is refused on a builtin, and on console', () => {
        expect([refusalOf(require('node:zlib'), 'gzipSynk'), refusalOf(console, 'warm')]).toEqual([
            "The module has no export named 'gzipSynk'. Did you mean 'gzipSync'?",
            "The module has no export named 'warm'. Did you mean 'warn'?",
        ]);
    });

    it('is refused on a CommonJS package', () => {
        expect(refusalOf(require('picomatch'), 'makeRegex')).toContain("The module has no export named 'makeRegex'.");
    });
});
