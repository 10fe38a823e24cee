import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { slug } from 'github-slugger';

const PAGES = '.tmp/pages';

const titleOf = path => /^# (.*)/m.exec(readFileSync(`${PAGES}/${path}.md`, 'utf8'))[1].replaceAll('`', '');
const page = path => ({ text: titleOf(path), link: `/${path}` });
const docs = (...names) => names.map(name => page(`docs/${name}`));
const folder = path =>
    readdirSync(`${PAGES}/${path}`, { recursive: true })
        .filter(file => file.endsWith('.md') && file !== 'index.md')
        .map(file => page(`${path}/${file.slice(0, -3).replaceAll('\\', '/')}`));

/** The site has no copy of the source or the examples, so a link to one becomes text that shows its path. */
function unlinkRepositoryFiles(markdown) {
    markdown.core.ruler.push('unlink-repository-files', ({ tokens, env }) => {
        const children = tokens.flatMap(token => token.children ?? []);
        for (const [at, token] of children.entries()) {
            const href = token.type === 'link_open' ? token.attrGet('href') : '#';
            if (/^(#|\w+:)/.test(href)) continue;
            const path = posix.join(posix.dirname(env.relativePath ?? ''), href.replace(/#.*/, ''));
            if (/^(docs\/|api\/|README\.md|CONTRIBUTING\.md)/.test(path)) continue;
            const end = children.find((other, place) => place > at && other.type === 'link_close');
            Object.assign(token, { type: 'span_open', tag: 'span', attrs: [['title', `${path}, in the repository`]] });
            Object.assign(end, { type: 'span_close', tag: 'span' });
        }
    });
}

/** The samples are up to 120 characters wide, and the theme would cut them off at about 70. */
const STYLE = `
    .vp-doc div[class*='language-'] pre code { white-space: pre-wrap; width: auto; }
    .VPDoc:not(.has-aside) .vp-doc td { padding: 6px 8px; }
    .VPDoc:not(.has-aside) .vp-doc td code { overflow-wrap: anywhere; }`;

/** Pages with a table that needs the room of the outline too. */
const WIDE = ['docs/coming-from.md', 'docs/comparison.md'];

export default {
    title: 'mockswap',
    description: 'Replace any import, in any test runner, for one test, with types.',
    srcDir: PAGES,
    outDir: '.tmp/site',
    cacheDir: '.tmp/cache',
    head: [['style', {}, STYLE]],
    transformPageData: ({ relativePath, frontmatter }) => ({
        frontmatter: { ...frontmatter, aside: !WIDE.includes(relativePath) },
    }),
    rewrites: { 'README.md': 'index.md' },
    // As on GitHub, so that one link to a heading holds in both places.
    markdown: { anchor: { slugify: slug }, config: unlinkRepositoryFiles },
    themeConfig: {
        search: { provider: 'local' },
        outline: [2, 3],
        sidebar: [
            { text: 'Start', items: [{ text: 'Overview', link: '/' }, ...docs('hosts', 'troubleshooting')] },
            { text: 'Replace', items: docs('replacing', 'modules', 'warnings') },
            { text: 'Mock and verify', items: docs('mocks', 'stubbing', 'matching', 'verifying', 'chains', 'fake') },
            { text: 'Runners and bundlers', collapsed: true, items: folder('docs/hosts') },
            { text: 'Recipes', collapsed: true, items: folder('docs/recipes') },
            { text: 'Move a suite', items: docs('migrate', 'migrating', 'coming-from', 'comparison') },
            { text: 'API reference', items: folder('api') },
            {
                text: 'Background',
                items: [...docs('how-it-works', 'versions', 'performance', 'architecture'), page('CONTRIBUTING')],
            },
        ],
    },
};
