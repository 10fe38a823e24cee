// Copies the Markdown to where VitePress reads it. Its paths stay as they are, so that its links hold.
import { cpSync, rmSync } from 'node:fs';

const PAGES = '.tmp/pages';

rmSync(PAGES, { recursive: true, force: true });
for (const path of ['README.md', 'CONTRIBUTING.md', 'docs'])
    cpSync(`../${path}`, `${PAGES}/${path}`, { recursive: true });
