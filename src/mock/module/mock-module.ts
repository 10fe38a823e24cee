import { BEGIN_KEY, type FilePlan, type ModuleHost } from '../../contract/mocked-file';
import { currentHost } from '../../environment/host';
import { callSiteOf } from '../../errors/call-site';
import { MisuseError } from '../../errors/errors';
import type { AnyFunction } from '../../reflection/functions';
import { defineHidden } from '../../reflection/properties';
import { howToTransform } from '../../replace/host-advice';
import { currentSetUp } from '../../replace/live/registry';
import { type ModuleSource, sourceOfFile } from '../../replace/module-source';
import { registerWithRunner } from '../../verify/add-matchers';
import { RunningFile } from './mocked-file';

const SPELLING =
    "  import { Mock } from 'mockswap';\n  import * as db from './db';\n  Mock.module(db, { query: Mock.fn() });";

/** In a bundle, the stack names the bundle. */
function callerOf(boundary: AnyFunction | undefined): ModuleSource | undefined {
    const isBundled = currentSetUp()?.isDirect === true || currentHost() === 'webpack';
    const site = boundary && !isBundled ? callSiteOf(boundary) : undefined;
    return site === undefined ? undefined : sourceOfFile(site.replace(/:\d+:\d+$/, ''));
}

/** The transform rewrites every call that can work, so one that gets here can't. */
export function refuseCall(this: { module?: AnyFunction } | void): never {
    if (currentSetUp() === undefined) {
        throw new MisuseError(
            `Mock.module needs mockswap's transform, which has not seen this file. ${howToTransform()}\n` +
                `Then call it at the top level of a test file:\n${SPELLING}`,
        );
    }
    throw new MisuseError(
        'Mock.module must be a statement at the top level of a test file, and not inside a function, a test or a block:\n' +
            `${SPELLING}\nTo replace an export for one test, use swap(db, { query }).\n` +
            `If it stands so already, the transform has not seen this file. ${howToTransform(callerOf(this?.module))}`,
    );
}

/** Gives `Mock.module` the function that a rewritten file starts with. */
export function addBegin(mockModule: object): void {
    defineHidden(mockModule, Symbol.for(BEGIN_KEY), (plan: FilePlan, host: ModuleHost, requires: AnyFunction[]) => {
        registerWithRunner();
        return new RunningFile(plan, host, requires);
    });
}
