import os, { hostname } from 'node:os';
import { swap, when } from 'mockswap';
import { itIn, same, under } from '../support/checks.js';
import { load } from '../support/programs.js';

const nine = () => 9;

describe("the modules that Jest's ESM mode makes of a builtin", () => {
    itIn('jest, in ESM mode')('follow a swap in their named exports, and keep their default', () => {
        same(
            under(os, { hostname: nine }, () => [hostname() === 9, typeof os]),
            [true, 'object'],
        );
    });
});

describe("Vitest's modules", () => {
    const inVitest = itIn('vitest');

    inVitest('have a barrel of a package swapped as it is, since importers read its properties', async () => {
        const { time, barrel } = await load({
            'node_modules/time/index.js': 'export const hour = () => 15;',
            'barrel.js': "export { hour } from 'time';",
        });
        same(
            under(time, { hour: nine }, () => barrel.hour()),
            9,
        );
    });

    inVitest("have a JSON file's keys swapped, for both ways to import it", async () => {
        const { limits, user } = await load({
            'limits.json': '{ "most": 5, "not a name": 1 }',
            'user.js':
                "import all, { most } from './limits.json'; export const read = () => [most, all.most, all['not a name']];",
        });
        same(under(limits, { most: 9, 'not a name': 9 }, user.read), [9, 9, 9]);
    });

    inVitest('get the made-up members of a mocked package', async () => {
        const { sdk, user } = await load({
            'node_modules/sdk/index.js': "throw new Error('It has loaded.');",
            'user.js': "import * as sdk from 'sdk'; export const read = () => [sdk.send(), Symbol.iterator in sdk];",
            'main.spec.js': `
                import { Mock } from 'mockswap';
                import * as sdk from 'sdk';
                import * as user from './user.js';
                Mock.module(sdk);
                export default { sdk, user };
                void (() => it());`,
        });
        when(sdk.send).isCalled.thenReturn(9);
        same(user.read(), [9, false]);
        swap(sdk, { send: () => 8 });
        same(user.read(), [8, false]);
    });
});
