import { entries } from '../scripts/entries.js';

const WITH_EXPORTS = ['mockswap', 'mockswap/config', 'mockswap/fake', 'mockswap/plugin'];

export default {
    name: 'API reference',
    entryPoints: [
        ...entries.filter(({ specifier }) => WITH_EXPORTS.includes(specifier)).map(({ source }) => `../${source}`),
        'members.ts',
    ],
    tsconfig: 'tsconfig.json',
    plugin: ['typedoc-plugin-markdown'],
    out: '.tmp/pages/api',
    readme: 'none',
    router: 'module',
    entryFileName: 'index',
    sort: ['alphabetical'],
    disableSources: true,
    excludeInternal: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    // Helper types are left unexported on purpose, and the main build checks the source.
    validation: { notExported: false },
    skipErrorChecking: true,
};
