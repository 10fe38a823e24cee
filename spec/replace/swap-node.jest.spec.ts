import * as fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import * as promises from 'node:fs/promises';
import os, { hostname } from 'node:os';
import * as osNamespace from 'node:os';
import { Mock, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('swap on a Node builtin', () => {
    it('reaches named imports from the namespace', () => {
        const real = hostname();
        const swapped = swap(osNamespace, { hostname: () => 'fake' });
        expect([hostname(), os.hostname(), require('os').hostname()]).toEqual(['fake', 'fake', 'fake']);
        swapped.restore();
        expect(hostname()).toBe(real);
    });

    it('reaches the namespace from the default export', () => {
        swap(os, { hostname: () => 'fake' });
        expect(osNamespace.hostname()).toBe('fake');
    });

    it('reaches a builtin with a subpath', async () => {
        swap(promises, { readFile: async () => 'fake' });
        expect(await readFile('no such file', 'utf8')).toBe('fake');
    });

    it('takes a spread of the builtin, fixed constants included', () => {
        const swapped = swap(fs, { ...fs, existsSync: () => true });
        const seen = fs.existsSync('no such file');
        swapped.restore();
        expect([seen, fs.existsSync('no such file')]).toEqual([true, false]);
    });

    it('refuses a name that the builtin lacks', () => {
        expect(misuseOf(() => swap(os, { hostName: () => '' } as any))).toContain("Did you mean 'hostname'?");
    });
});

describe('swap on process', () => {
    it('sets, unsets and restores environment variables', () => {
        const path = process.env.PATH;
        const swapped = swap(process.env, { PATH: undefined, MOCKSWAP_SPEC: 'on' });
        expect(['PATH' in process.env, process.env.MOCKSWAP_SPEC]).toEqual([false, 'on']);
        swapped.restore();
        expect([process.env.PATH, 'MOCKSWAP_SPEC' in process.env]).toEqual([path, false]);
    });

    it('replaces a read-only member, a method and the whole environment', () => {
        const { platform, env } = process;
        const swapped = swap(process, { platform: 'aix', exit: Mock.fn<typeof process.exit>(), env: { ONLY: 'this' } });
        expect([process.platform, process.env]).toEqual(['aix', { ONLY: 'this' }]);
        swapped.restore();
        expect([process.platform, process.env === env]).toEqual([platform, true]);
    });
});
