import { readFileSync } from 'node:fs';

export const LEAST_PERCENT = 85;

/** For each folder of src/ in Stryker's report: how many mutants ran, and the share of them that was caught. */
export function scoresByFolder(reportFile) {
    const { files } = JSON.parse(readFileSync(reportFile, 'utf8'));
    const statuses = new Map();
    for (const [file, { mutants }] of Object.entries(files)) {
        const folder = file.split('/').slice(0, 2).join('/');
        statuses.set(folder, [...(statuses.get(folder) ?? []), ...mutants.map(({ status }) => status)]);
    }
    return [...statuses].map(([folder, all]) => {
        const count = (...wanted) => all.filter(status => wanted.includes(status)).length;
        const caught = count('Killed', 'Timeout');
        const mutants = caught + count('Survived', 'NoCoverage');
        return { folder, mutants, percent: (100 * caught) / mutants };
    });
}
