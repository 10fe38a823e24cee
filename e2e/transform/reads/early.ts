import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { v4 } from 'uuid';
import { later, otherName } from './barrel';
import * as library from './library';
import { Base, both, inDefault, inField, inTable, IS_ON, lazily, LIMIT, log, settings } from './library';

export interface MovesTheLines {
    inCompiledCode: true;
}

export const run = promisify(exec); // builtin
export const makers = [v4]; // package
export const table = { inTable }; // table
export const copies = [otherName]; // renamed
export const takers = (() => {
    const { taken } = library; // destructured
    return [taken];
})();
export const twice = LIMIT * 2; // constant
export const port = settings.port + 1; // member
export const region = process.env.READS_REGION; // environment
export const zone = readZone();
export const others = [both, lazily, IS_ON, process.env.READS_BOTH];
export class Child /* base class */ extends Base {}
export default { inDefault }; // default export

log.info('loaded');

function readZone() {
    return process.env.READS_ZONE; // private function
}

export class WithField {
    field = inField;
}

export const useBoth = () => [both(), process.env.READS_BOTH];
export const useLater = () => later();
export const useLazily = async () => (await import('./library')).lazily();
