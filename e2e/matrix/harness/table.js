/** Rows of cells as a Markdown table, laid out as Prettier does. */
export function markdownTable(rows) {
    const widths = rows[0].map((_, column) => Math.max(3, ...rows.map(row => row[column].length)));
    const line = cells => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
    return [rows[0], widths.map(width => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}
