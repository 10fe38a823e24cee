import childProcess from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { Mock, proxyModule, registerMock, swap, when, withSwap } from 'mockswap';

describe("Jest's spy over a swap", () => {
    it.each([
        ['mockRestore', (spy: jest.SpyInstance) => spy.mockRestore()],
        ['restoreAllMocks', () => jest.restoreAllMocks()],
    ])('does not bring the fake back at %s, once the swap is off', (_, restoreSpy) => {
        const real = () => 'real';
        for (const holder of [{ run: real }, Object.create({ run: real })]) {
            const before = Object.getOwnPropertyDescriptor(holder, 'run');
            const swapped = swap(holder, { run: () => 'fake' });
            const spy = jest.spyOn(holder, 'run');
            swapped.restore();
            expect(holder.run()).toBe('real');
            restoreSpy(spy);
            expect(Object.getOwnPropertyDescriptor(holder, 'run')).toEqual(before);
        }
    });

    it('leaves the property open to other values meanwhile', () => {
        const holder = { run: () => 'real' };
        const swapped = swap(holder, { run: () => 'fake' });
        jest.spyOn(holder, 'run');
        swapped.restore();
        const heir = Object.assign(Object.create(holder), { run: () => 'heir' });
        expect([heir.run(), holder.run()]).toEqual(['heir', 'real']);
        holder.run = () => 'other';
        expect(holder.run()).toBe('other');
    });
});

describe('promisify of a fake', () => {
    const answering =
        (...results: unknown[]): any =>
        (...args: any[]) =>
            args.at(-1)(...results);
    const OUTPUT = { stdout: 'out', stderr: 'err' };
    const fake = answering(null, 'out', 'err');
    const WAYS: Record<string, () => any> = {
        'a spy'() {
            when(Mock.spy(childProcess, { only: ['exec'] }).mock.exec).isCalled.thenBehaveLike(fake);
            return promisify(childProcess.exec)('ls');
        },
        'a stand-in'() {
            const { mock } = Mock.of(childProcess);
            when(mock.execFile).isCalled.thenBehaveLike(fake);
            return promisify(mock.execFile)('ls');
        },
        'a swap over a swap'() {
            swap(childProcess, { exec: Mock.fn() });
            swap(childProcess, { exec: fake });
            return promisify(childProcess.exec)('ls');
        },
        withSwap: () => withSwap(childProcess, { exec: fake }, () => promisify(childProcess.exec)('ls')),
        'a proxy'() {
            const proxy = proxyModule(childProcess);
            registerMock(proxy, { exec: fake });
            return promisify(proxy.exec)('ls');
        },
        'a fake that hands over the whole result'() {
            swap(childProcess, { exec: answering(null, OUTPUT) });
            return promisify(childProcess.exec)('ls');
        },
    };
    it.each(Object.entries(WAYS))('gives both outputs of a command, for %s', async (_, run) => {
        expect(await run()).toEqual(OUTPUT);
    });

    it('puts the outputs on the error', async () => {
        swap(childProcess, { exec: answering(new Error('failed'), 'out', 'err') });
        await expect(promisify(childProcess.exec)('ls')).rejects.toMatchObject({ message: 'failed', ...OUTPUT });
    });

    it("settles as Node's other functions do", async () => {
        const swapped = swap(fs, { read: answering(null, 2, 'ab'), exists: answering(true) });
        const results = [promisify(fs.read)(0, {}), promisify(fs.exists)('nowhere')];
        swapped.restore();
        expect(await Promise.all(results)).toEqual([{ bytesRead: 2, buffer: 'ab' }, true]);
    });

    it('leaves the fake as it was', () => {
        swap(childProcess, { exec: fake }).restore();
        expect(Object.getOwnPropertySymbols(fake)).toEqual([]);
    });
});

describe('withSwap around an async generator', () => {
    it('covers it across its awaits, also where an async body returns it', async () => {
        const real = () => 15;
        const clock = { hour: real };
        async function* hours() {
            await new Promise(resolve => setTimeout(resolve));
            yield clock.hour();
        }
        const seen: number[] = [];
        for await (const hour of withSwap(clock, { hour: () => 9 }, hours)) seen.push(hour, clock.hour());
        for await (const hour of await withSwap(clock, { hour: () => 8 }, async () => hours())) seen.push(hour);
        expect([seen, clock.hour]).toEqual([[9, 15, 8], real]);
    });
});
