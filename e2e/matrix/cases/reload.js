// See mock-module.js for the form of a case.

export const reloading = {
    'runs the modules in the order given, and not their imports': {
        test: `
            import * as client from './client.js';
            import { log } from './log.js';
            import * as settings from './settings.js';
            it('', async () => {
                const region = swap(process.env, { CASE_REGION: 'eu' });
                const wrongWay = await reload(client, settings);
                assert.deepEqual([client.url, client.regionNow(), log], ['https://us', 'eu', ['settings', 'settings']]);
                wrongWay.restore();
                const rightWay = await reload(settings, client);
                assert.equal(client.url, 'https://eu');
                rightWay.restore();
                region.restore();
                assert.deepEqual([client.url, client.regionNow()], ['https://us', 'us']);
            });`,
    },
    'comes off in any order, and brings the old state back': {
        test: `
            import * as settings from './settings.js';
            it('', async () => {
                settings.visit();
                const first = await reload(settings);
                settings.visit(), settings.visit();
                const second = await reload(settings);
                assert.equal(settings.visits, 0);
                first.restore();
                assert.equal(settings.visit(), 1);
                second.restore();
                assert.deepEqual([settings.visits, settings.visit(), settings.visits], [1, 2, 2]);
            });`,
    },
    'rejects with what the code throws, names its line, and changes nothing': {
        test: `
            import * as client from './client.js';
            import * as settings from './settings.js';
            it('', async () => {
                const { regionNow } = client;
                const region = swap(process.env, { CASE_REGION: 'nowhere' });
                const error = await reload(client, settings).catch(error => error);
                region.restore();
                assert.deepEqual([error.name, settings.region, client.regionNow === regionNow], ['RangeError', 'us', true]);
                assert.match(error.stack, /settings\\.js[^:]*:3:/);
                (await reload(settings)).restore();
            });`,
    },
    'sees a swapped import and a mocked module': {
        test: `
            import * as db from './db.js';
            import * as users from './users.js';
            Mock.module(db, { LIMIT: 1 });
            it('', async () => {
                const limit = swap(db, { LIMIT: 2 });
                const reloaded = await reload(users);
                assert.equal(users.limitAtLoad, 2);
                reloaded.restore(), limit.restore();
                assert.equal(users.limitAtLoad, 1);
                await assert.rejects(reload(db), /one that Mock\\.module has replaced/);
            });`,
    },
    'runs a thousand times': {
        test: `
            import { log } from './log.js';
            import * as settings from './settings.js';
            it('', async () => {
                for (let turn = 0; turn < 1000; turn++) (await reload(settings)).restore();
                assert.equal(log.length, 1001);
            }, 80000);`,
    },
    'refuses what is no module of the project': {
        test: `
            import * as os from 'node:os';
            import * as dayjs from 'dayjs';
            import * as uuid from 'uuid';
            import { log } from './log.js';
            import * as settings from './settings.js';
            it('', async () => {
                await assert.rejects(reload(settings, os), /but got a builtin[^]*await reload\\(settings\\)/);
                await assert.rejects(reload(dayjs), /but got a dependency/);
                await assert.rejects(reload(uuid), /but got a dependency/);
                await assert.rejects(reload({ region: 'eu' }), /reload[^]*import \\* as settings/);
                await assert.rejects(reload('./settings.js'), /reload[^]*import \\* as settings/);
                await assert.rejects(reload(), /needs a module/);
                assert.deepEqual(log, ['settings']);
            });`,
    },
};
