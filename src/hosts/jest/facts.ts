import { basename } from 'node:path';
import { mayCallMockModule } from '../../transform/analysis/mock-calls';
import type { HostFacts } from '../../transform/options';
import { literal } from '../../transform/rewrite/registration';
import { ADAPTER } from '../graph/host-code';
import { OWN_NAMESPACE } from './own-namespace';

/** What the transform needs to know of a file that runs under Jest. */
export function jestFacts(file: string, code: string, isModule: boolean): HostFacts {
    const hostOf = (parts: string): string => `${ADAPTER}.hostOf({ file: ${literal(file)}, ${parts} })`;
    const mocks = {
        host: hostOf('globals: $mockswap_globals, modules: $mockswap_modules, import: s => import(s)'),
        hostImport: 'import * as $mockswap_globals from "@jest/globals"; import * as $mockswap_modules from "module";',
        areRealsFirst: true,
        commonJsHost: hostOf(
            'globals: require("@jest/globals"), modules: require("@jest/globals").jest.requireActual("module")',
        ),
    };
    return {
        format: isModule ? 'module' : 'commonjs',
        self: { expression: OWN_NAMESPACE },
        next: 'engine',
        again: {
            module: `n => import(${literal(`./${basename(file)}?mockswap-reload=`)} + n)`,
            commonjs: `${ADAPTER} && ${ADAPTER}.runnerOf(module, arguments)`,
        },
        mocks: mayCallMockModule(code) ? mocks : undefined,
    };
}
