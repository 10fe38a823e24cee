import childProcess from 'node:child_process';
import crypto from 'node:crypto';
import dns from 'node:dns';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { swap } from 'mockswap';

/** What `promisify` makes of a fake that gives its callback these values. */
function settled(module: any, name: string, ...values: unknown[]): Promise<any> {
    swap(module, { [name]: (...args: any[]) => args[args.length - 1](...values) });
    return promisify(module[name])('input');
}

describe("promisify, on a fake of one of Node's functions", () => {
    const named: [object, string, string, string][] = [
        [fs, 'read', 'bytesRead', 'buffer'],
        [fs, 'readv', 'bytesRead', 'buffers'],
        [fs, 'write', 'bytesWritten', 'buffer'],
        [fs, 'writev', 'bytesWritten', 'buffer'],
        [dns, 'lookup', 'address', 'family'],
        [dns, 'lookupService', 'hostname', 'service'],
        [crypto, 'generateKeyPair', 'publicKey', 'privateKey'],
        [childProcess, 'exec', 'stdout', 'stderr'],
        [childProcess, 'execFile', 'stdout', 'stderr'],
    ];
    for (const [module, name, first, second] of named) {
        it(`names the results of ${name}`, async () => {
            expect(await settled(module, name, null, 'a', 'b')).toEqual({ [first]: 'a', [second]: 'b' });
        });

        it(`names them where a getter passes ${name} on, as in a barrel`, async () => {
            const barrel = Object.defineProperty({}, name, {
                get: () => Reflect.get(module, name),
                configurable: true,
            });
            expect(Object.keys(await settled(barrel, name, null, 'a', 'b'))).toEqual([first, second]);
        });
    }

    it("names none for the user's own function of such a name, or with other symbols", async () => {
        const exec = Object.assign(function exec() {}, { [promisify.custom]: async () => {} });
        const read = Object.assign(function read() {}, { [Symbol('other')]: ['first', 'second'] });
        for (const name of ['exec', 'read']) expect(await settled({ exec, read }, name, null, 'a', 'b')).toBe('a');
    });

    it('gives a single result as it is', async () => {
        expect(await settled(dns, 'lookup', null, ['a'])).toEqual(['a']);
    });

    it('takes no error from exists', async () => {
        expect(await settled(fs, 'exists', true)).toBe(true);
    });

    it("puts a failed command's output on its error", async () => {
        const error = new Error('failed');
        expect(await settled(childProcess, 'exec', error, 'out', 'err').catch(thrown => thrown)).toBe(error);
        expect({ ...error } as object).toEqual({ stdout: 'out', stderr: 'err' });
    });

    it('rejects with an error that takes no output', async () => {
        for (const error of ['failed', Object.freeze(new Error('failed'))])
            expect(await settled(childProcess, 'exec', error, 'out').catch(thrown => thrown)).toBe(error);
    });

    it('keeps a whole result that the fake hands over', async () => {
        expect(await settled(childProcess, 'exec', null, { stdout: 'out' })).toEqual({ stdout: 'out' });
    });

    it('settles the same way under a second fake', async () => {
        await settled(childProcess, 'exec', null, 'first', '');
        expect(await settled(childProcess, 'exec', null, 'second', '')).toEqual({ stdout: 'second', stderr: '' });
    });
});
