import { cpus } from 'node:os';
import { MEASURES, printFigure, ratiosOf } from './comparisons.js';

const table = rows =>
    [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map(row => `| ${row.join(' | ')} |`).join('\n');
const twoDigits = number => String(Number(number.toPrecision(number >= 1 ? 3 : 2)));

function ratioRows(name, figures) {
    return ratiosOf(name, figures).map(({ peer, ratio }, at) => [
        at === 0 ? MEASURES[name].title : '',
        at === 0 ? printFigure(name, figures.mockswap) : '',
        `${peer}, ${printFigure(name, figures[peer])}`,
        twoDigits(ratio),
    ]);
}

const HEADINGS = ['work', 'mockswap', 'against', 'ratio'];

/** The README's table. */
export function headline(measures) {
    const names = Object.keys(MEASURES).filter(name => MEASURES[name].isHeadline);
    return table([HEADINGS, ...names.map(name => ratioRows(name, measures[name])[0])]);
}

/** As Markdown. */
export function report({ growth, migrate, ...measures }) {
    const ratios = Object.keys(MEASURES).flatMap(name => (name in measures ? ratioRows(name, measures[name]) : []));
    const grown = Object.entries(growth ?? {}).map(([work, { count, time, heap }]) => [
        `${work}, ${count.toLocaleString('en')} to ${(10 * count).toLocaleString('en')}`,
        `${time.toFixed(1)}×`,
        `${heap.toFixed(1)}×`,
    ]);
    const migrated = (migrate ?? []).map(({ count, seconds }) => [
        count.toLocaleString('en'),
        `${seconds.toFixed(1)} s`,
    ]);
    return [
        `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
        ...(ratios.length > 0 ? [table([HEADINGS, ...ratios])] : []),
        ...(grown.length > 0 ? [table([['ten times the', 'time', 'heap'], ...grown])] : []),
        ...(migrated.length > 0 ? [table([['test files to migrate', 'time'], ...migrated])] : []),
    ].join('\n\n');
}
