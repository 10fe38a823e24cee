import { type Summary, summaryOf } from './summary';

/** A single-file component, which is a script once the host has compiled it. */
export const COMPONENT = /\.(vue|svelte)$/;

/** An attribute may hold a `>`, as Vue's `generic` does. */
const SCRIPT_BLOCK = /<script(\s(?:"[^"]*"|'[^']*'|[^"'>])*?)?(?:\/>|>([^]*?)<\/script\s*>)/g;

function attribute(name: string, attributes: string): string | undefined {
    return new RegExp(`\\s${name}\\s*=\\s*["']?([^"'\\s]+)`).exec(attributes)?.[1];
}

/** What the `<script>` blocks of a component say. Its default export is the component, whatever they export. */
export function summaryOfComponent(source: string): Summary {
    const blocks = [...source.matchAll(SCRIPT_BLOCK)].map(([, attributes = '', code = '']) => {
        const file = attribute('src', attributes);
        const language = attribute('lang', attributes) ?? 'js';
        return summaryOf(file === undefined ? code : `export * from ${JSON.stringify(file)};`, `block.${language}`);
    });
    const declared = blocks.map(({ exports }) => exports).filter(({ isEsm }) => isEsm);
    return {
        ...summaryOf('', 'empty.js'),
        imports: blocks.flatMap(({ imports }) => imports),
        hasComputedImport: blocks.some(({ hasComputedImport }) => hasComputedImport),
        exports: {
            isEsm: true,
            own: [...declared.flatMap(({ own }) => own), ['default', { kind: 'other', isNoClass: true }]],
            passedOn: declared.flatMap(({ passedOn }) => passedOn),
            stars: declared.flatMap(({ stars }) => stars),
            isComplete: true,
        },
    };
}
