import { MEASURES, printFigure } from './comparisons.js';

const [PANEL, LABELS, LONGEST, ROW] = [440, 150, 200, 20];

/** Bars on a linear scale, shortest first. One that is over five times the median is cut, and drawn fading. */
function panel(name, figures) {
    const rows = Object.entries(figures).sort((a, b) => a[1] - b[1]);
    const scale = Math.min(rows.at(-1)[1], 5 * rows[(rows.length - 1) >> 1][1]);
    const bars = rows.map(([label, figure], at) => {
        const [y, width] = [ROW * (at + 1.5), Math.max(1, LONGEST * Math.min(1, figure / scale))];
        const fill = label.startsWith('mockswap') ? '#1a7f64' : figure > scale ? 'url(#cut)' : '#9aa4af';
        return (
            `<text x="${LABELS - 8}" y="${y + 11}" text-anchor="end">${label}</text>` +
            `<rect x="${LABELS}" y="${y}" width="${width.toFixed(1)}" height="14" fill="${fill}"/>` +
            `<text x="${(LABELS + width + 6).toFixed(1)}" y="${y + 11}">${printFigure(name, figure)}</text>`
        );
    });
    return [`<text x="12" y="${ROW}" font-weight="bold" font-size="13">${MEASURES[name].title}</text>`, ...bars];
}

/** Every figure of a run, as SVG. */
export function chart(measures) {
    const panels = Object.keys(MEASURES).map(name => panel(name, measures[name]));
    const height = ROW * (Math.max(...panels.map(lines => lines.length)) + 1.5);
    const total = height * Math.ceil(panels.length / 2);
    const placed = panels.map(
        (lines, at) =>
            `<g transform="translate(${PANEL * (at % 2)} ${height * (at >> 1)})">\n${lines.join('\n')}\n</g>`,
    );
    return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * PANEL} ${total}" font-family="sans-serif" font-size="12" fill="#1f2328">
<title>mockswap beside its peers. Shorter is better; a fading bar is cut short.</title>
<linearGradient id="cut"><stop offset="0.7" stop-color="#9aa4af"/><stop offset="1" stop-color="#fff"/></linearGradient>
<rect width="100%" height="100%" fill="#fff"/>
${placed.join('\n')}
</svg>
`;
}
