import { scratchProject } from '../scratch-project';

describe("swap under Node's own loader, with no transform", () => {
    const project = scratchProject();
    const run = (body: string) => {
        project.write({
            'main.mjs': `import * as mockswap from './mockswap.mjs';\nconst { swap } = mockswap;\n${body}`,
        });
        return project.node('main.mjs');
    };
    beforeAll(() => {
        project.bundle('src/index.ts', 'mockswap.mjs');
        project.write({ 'clock.mjs': 'export const hour = () => 15;', 'plain.cjs': 'exports.size = () => 1;' });
    });

    it('refuses an ES module, and gives the line to add', () => {
        const output = run(`
            import * as clock from './clock.mjs';
            try { swap(clock, { hour: () => 9 }); } catch (error) { console.log(String(error)); }`);
        expect(output).toContain("MisuseError: Can't replace 'hour': this is an ES module that mockswap's transform");
        expect(output).toContain('node --import mockswap/register');
    });

    it('refuses the namespace of a CommonJS module, whose named imports are snapshots', () => {
        const output = run(`
            import * as plain from './plain.cjs';
            try { swap(plain, { size: () => 9 }); } catch (error) { console.log(error.name, plain.default.size()); }`);
        expect(output).toBe('MisuseError 1');
    });

    it("reaches a builtin's named imports from its namespace and from its default export", () => {
        const output = run(`
            import os, * as namespace from 'node:os';
            import { hostname } from 'node:os';
            const real = hostname;
            for (const target of [namespace, os]) {
                const swapped = swap(target, { hostname: () => 'fake' });
                console.log(hostname(), os.hostname());
                swapped.restore();
                console.log(hostname === real);
            }`);
        expect(output).toBe('fake fake\ntrue\nfake fake\ntrue');
    });

    it('sets and unsets variables of the real environment', () => {
        const output = run(`
            const swapped = swap(process.env, { PATH: undefined, MOCKSWAP_SPEC: 7 });
            console.log('PATH' in process.env, process.env.MOCKSWAP_SPEC);
            swapped.restore();
            console.log('PATH' in process.env, 'MOCKSWAP_SPEC' in process.env);`);
        expect(output).toBe('false 7\ntrue false');
    });

    it('says that replaceProperties has no runner, and that proxyJestModule has no Jest', () => {
        const output = run(`
            for (const call of [
                () => mockswap.replaceProperties({ a: 1 }, { a: 2 }),
                () => mockswap.replacePropertiesBeforeEach(() => []),
                () => mockswap.proxyJestModule('./plain.cjs'),
            ]) try { call(); } catch (error) { console.log(String(error).split('\\n')[0]); }
            console.log(mockswap.runningInJest(), typeof mockswap.Mock.create().mock);`);
        expect(output.split('\n')).toEqual([
            "MisuseError: replaceProperties needs the runner's beforeAll and afterAll, but there are no such globals.",
            "MisuseError: replacePropertiesBeforeEach needs the runner's beforeEach and afterEach, but there are no such globals.",
            "MisuseError: proxyJestModule works only in Jest's CommonJS mode.",
            'false object',
        ]);
    });
});
