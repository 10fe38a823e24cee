import * as first from 'mockswap';
import { scratchProject } from '../scratch-project';

describe('a copy loaded after jest.resetModules()', () => {
    jest.resetModules();
    const second: typeof first = require('mockswap');

    it('stacks its swaps on those of the first', () => {
        expect(second.swap).not.toBe(first.swap);
        const holder = { value: 'original' };
        const [a, b] = [first.swap(holder, { value: 'A' }), second.swap(holder, { value: 'B' })];
        a.restore();
        expect(holder.value).toBe('B');
        b.restore();
        expect(holder.value).toBe('original');
    });

    it("switches the first's proxies, and is undone by its restoreAll", () => {
        const proxy = first.proxyModule({ hour: (): number => 15 });
        second.registerMock({ ...proxy }, { hour: () => 9 });
        expect(proxy.hour()).toBe(9);
        first.restoreAll();
        expect(proxy.hour()).toBe(15);
    });

    it("answers the first's verifiers, and throws its errors", () => {
        const handle = first.Mock.create<{ send(to: string): void }>().setup(second.setupFunction('send'));
        handle.mock.send('ada');
        second.verifyThat(handle.withFunction('send').withParameters(second.toBe('ada'))).wasCalledOnce();
        expect(() => second.swap(null as any, {})).toThrow(first.MisuseError);
    });
});

describe('a CommonJS copy beside an ES one', () => {
    const project = scratchProject();

    it('shares its swaps and its patch', () => {
        project.bundle('src/index.ts', 'mockswap.mjs');
        project.bundle('src/index.ts', 'mockswap.cjs');
        project.write({
            'main.mjs': `
                const esm = await import('./mockswap.mjs');
                const patched = Object.defineProperty;
                const cjs = (await import('./mockswap.cjs')).default;
                const holder = { value: 'original' };
                const a = esm.swap(holder, { value: 'A' });
                cjs.swap(holder, { value: 'B' });
                a.restore();
                const during = holder.value;
                esm.restoreAll();
                console.log(during, holder.value, Object.defineProperty === patched);`,
        });
        expect(project.node('main.mjs')).toBe('B original true');
    });
});
