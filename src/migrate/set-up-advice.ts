import { basename } from 'node:path';
import type { Runner } from './convert/runner-calls';
import type { Project } from './project/project';

const CONFIG_OF: Record<Runner, RegExp[]> = {
    jest: [/^jest\.config\./, /jest/, /^package\.json$/],
    vitest: [/^vitest\.config\./, /^vitest/, /^vite\./],
};

/** What the project still lacks for the converted files to run, a paragraph for each. */
export function setUpAdvice(project: Project, runners: ReadonlySet<Runner>): string[] {
    const install = project.settings.dependsOn('mockswap')
        ? []
        : ['Add mockswap to the devDependencies of the project.'];
    return [...install, ...[...runners].flatMap(runner => configAdvice(project, runner) ?? [])];
}

function configAdvice(project: Project, runner: Runner): string | undefined {
    const configs = CONFIG_OF[runner].flatMap(name =>
        [...project.settings.configs]
            .filter(([path]) => name.test(basename(path)))
            .sort(([a], [b]) => a.length - b.length),
    );
    if (configs.some(([, text]) => text.includes('withMockswap'))) return undefined;
    const [path, text = ''] = configs[0] ?? [];
    const isEsm = runner === 'vitest' || /\bexport default\b/.test(text);
    const isCode = path !== undefined && !path.endsWith('.json');
    const newFile = runner === 'jest' ? 'jest.config.cjs' : 'vitest.config.mjs';
    const where = isCode
        ? `Wrap the config in ${project.nameOf(path)}`
        : path
          ? `Move the config from ${project.nameOf(path)} to ${newFile}`
          : `Create ${newFile}`;
    const config = path === undefined ? `{}, { runner: '${runner}' }` : 'config';
    const lines = isEsm
        ? ["import { withMockswap } from 'mockswap/config';", `export default withMockswap(${config});`]
        : ["const { withMockswap } = require('mockswap/config');", `module.exports = withMockswap(${config});`];
    return `Mock.module needs its set-up. ${where}:\n\n${lines.map(line => `    ${line}`).join('\n')}`;
}
