import * as childProcess from 'node:child_process';
import { inspect, promisify } from 'node:util';
import {
    isWrappedModule,
    Mock,
    proxyJestModule,
    proxyModule,
    registerMock,
    reset,
    runningInJest,
    swap,
} from 'mockswap';
import { misuseOf } from '../misuse-of';
import * as clock from '../replace/app/clock';
import { report } from '../replace/app/report';
import { scratchProject } from '../scratch-project';

jest.mock('../replace/app/clock', () => require('mockswap').proxyJestModule('../replace/app/clock'));
jest.mock('node:child_process', () => require('mockswap').proxyJestModule('node:child_process'));

describe('proxyJestModule', () => {
    const project = scratchProject();

    it('proxies the module at a path relative to the calling file', () => {
        expect([runningInJest(), isWrappedModule(clock), report()]).toEqual([true, true, 'Monday 15 UTC 100']);
        registerMock(clock, { hour: () => 9, ZONE: 'CET', default: () => 'Friday' });
        expect(report()).toBe('Friday 9 CET 100');
        reset(clock);
        expect(report()).toBe('Monday 15 UTC 100');
    });

    it("proxies a builtin, through tsc's copy of it, and leaves the real one alone", () => {
        const { execSync } = childProcess;
        swap(childProcess, { execSync: () => 'fake' });
        expect(execSync('echo real')).toBe('fake');
        expect(String(jest.requireActual('node:child_process').execSync('echo real')).trim()).toBe('real');
    });

    it('proxies a package by its name', () => {
        expect((proxyJestModule('fast-check') as any).__version).toBe(require('fast-check/package.json').version);
    });

    it('takes an absolute path, and loads the module once', () => {
        project.write({ 'counted.js': 'globalThis.loads = (globalThis.loads ?? 0) + 1; exports.state = {};' });
        const path = project.path('counted.js');
        jest.doMock(path, () => proxyJestModule(path));
        expect(require(path).state).toBe(jest.requireActual(path).state);
        expect((globalThis as any).loads).toBe(1);
    });

    it('gives both sides of an import cycle one proxy', () => {
        project.write({
            'a.js': "const b = require('./b.js'); exports.name = () => 'real'; exports.viaB = () => b.nameOfA();",
            'b.js': "const a = require('./a.js'); exports.nameOfA = () => a.name();",
        });
        const path = project.path('a.js');
        jest.doMock(path, () => proxyJestModule(path));
        const a = require(path);
        registerMock(a, { name: () => 'fake' });
        expect(a.viaB()).toBe('fake');
    });

    it('names a path that does not resolve, and the file that it looked from', () => {
        expect(misuseOf(() => proxyJestModule('./nowhere'))).toContain(`can't find './nowhere' from ${__filename}`);
    });

    it("lets the module's own error through", () => {
        project.write({ 'broken.js': "require('./missing.js');" });
        expect(() => proxyJestModule(project.path('broken.js'))).toThrow("Cannot find module './missing.js'");
    });

    it('refuses what is no path, and a module with no members', () => {
        project.write({ 'text.js': "module.exports = 'text';" });
        expect(misuseOf(() => proxyJestModule(clock as any))).toContain('needs a string');
        expect(misuseOf(() => proxyJestModule(project.path('text.js')))).toContain("exports only 'text'");
    });

    it('lets jest.spyOn replace an export and put it back', () => {
        const spy = jest.spyOn(clock, 'hour').mockReturnValue(1);
        expect(report()).toBe('Monday 1 UTC 100');
        spy.mockRestore();
        registerMock(clock, { hour: () => 9 });
        expect(report()).toBe('Monday 9 UTC 100');
    });

    it("lets Jest's matchers see the registered mock through the export", () => {
        for (const hour of [jest.fn(() => 9), Mock.fn(() => 9)]) {
            registerMock(clock, { hour });
            report();
            expect(clock.hour).toHaveBeenCalledTimes(1);
        }
    });
});

describe("a proxied function in Node's util", () => {
    type Callback = (error: null, value: string) => void;

    it('is promisified, and then follows a registration', async () => {
        const proxy = proxyModule({
            read: function (done: Callback) {
                done(null, 'real');
            },
        });
        const read = promisify(proxy.read);
        expect(await read()).toBe('real');
        registerMock(proxy, { read: done => done(null, 'fake') });
        expect(await read()).toBe('fake');
    });

    it('keeps promisify.custom, which never bypasses a registration', async () => {
        const exec = promisify(childProcess.exec);
        expect((await exec('echo real')).stdout.trim()).toBe('real');
        registerMock(childProcess, { exec: ((_: string, done: Callback) => done(null, 'fake')) as any });
        expect(await exec('echo real')).toEqual({ stdout: 'fake' });
    });

    it('prints as the function that it goes to', () => {
        expect(inspect(clock.hour)).toBe('[Function: hour]');
    });
});
