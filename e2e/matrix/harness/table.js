import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { KINDS, MODULE_KINDS } from './scenarios.js';

const PAGE = new URL('../../../docs/hosts.md', import.meta.url);
const TABLES = /(?<=<!-- matrix -->\n\n)[^]*?(?=\n\n<!-- \/matrix -->)/;

/** Rows of cells as a Markdown table, laid out as Prettier does. */
function markdownTable(rows) {
    const widths = rows[0].map((_, column) => Math.max(3, ...rows.map(row => row[column].length)));
    const line = cells => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
    return [rows[0], widths.map(width => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

/** By the name of each host in a table, its cells by their columns. */
function readTable(text = '') {
    const cellsOf = line =>
        line
            .split('|')
            .slice(1, -1)
            .map(cell => cell.trim());
    const [columns, , ...rows] = text.split('\n').map(cellsOf);
    return Object.fromEntries(
        rows.map(row => [row[0], Object.fromEntries(row.map((cell, at) => [columns[at], cell]))]),
    );
}

/** Holds the page to what was found in these hosts. The rows of any other host are another job's. */
export function checkRows(names, found, job) {
    const page = () => readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n');
    const written = TABLES.exec(page())[0].split('\n\n');
    const tableOf = (kinds, at) => {
        const results = { ...readTable(written[at]), ...Object.fromEntries(names.map(name => [name, found[name]])) };
        const rows = Object.entries(results).map(([name, cells]) => [
            name,
            ...kinds.map(kind => cells?.[kind] ?? 'no'),
        ]);
        return markdownTable([['host', ...kinds], ...rows]);
    };
    const tables = [KINDS, MODULE_KINDS].map(tableOf).join('\n\n');
    if (process.env.MATRIX_UPDATE) writeFileSync(PAGE, page().replace(TABLES, tables));

    assert.equal(TABLES.exec(page())[0], tables, `It is out of date: MATRIX_UPDATE=1 npm test -- ${job}`);
}
