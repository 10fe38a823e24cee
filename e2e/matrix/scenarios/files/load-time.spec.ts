import * as childProcess from 'node:child_process';
import * as util from 'node:util';
import { Mock, when } from 'mockswap';
import { same, scenario } from '../check';
import * as base from '../mocked/base';
import { Job } from '../mocked/job';
import { run } from '../mocked/shell';

const exec = Mock.fn((command: string, done: (error: null, result: object) => void) => done(null, { stdout: command }));
// A browser has no `promisify` of its own.
const promisify = (fn: typeof exec) => (command: string) => new Promise(resolve => fn(command, (_, it) => resolve(it)));

Mock.module(base);
Mock.module(childProcess, { exec } as object);
Mock.module(util, real => (typeof real.promisify === 'function' ? real : ({ promisify } as object)));

it(
    ...scenario('read at load', async () => {
        when(base.Base.prototype.save).isCalled.thenReturn('fake');
        same([new Job().run(), new Job() instanceof base.Base], ['fake', true]);
        same(await run('ls'), { stdout: 'ls' });
    }),
);
