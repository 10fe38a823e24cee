import { basename } from 'node:path';
import { runToPass } from './run.js';

/** Runs the host, and gives Istanbul's summary of each file in words. */
export async function figures(project, host, settings) {
    await runToPass(project, host, settings);
    const files = Object.entries(JSON.parse(project.read('coverage/coverage-summary.json')));
    const counts = summary =>
        Object.entries(summary).map(([kind, { covered, total }]) => `${kind} ${covered}/${total}`);
    return Object.fromEntries(files.map(([file, summary]) => [basename(file), counts(summary).join(', ')]));
}
