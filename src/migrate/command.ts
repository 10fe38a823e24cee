import { realpathSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { suggestName } from '../input/nearest-name';
import { HELP } from './help';
import { Migration } from './migration';
import { Progress } from './progress';
import { Project } from './project/project';
import { diffOf, Report } from './report';
import { selectFiles } from './selection';

export interface Terminal {
    readonly cwd: string;
    readonly stdout: { write(text: string): unknown };
    readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
}

const EXIT = { done: 0, failed: 1, misused: 2 };
const OPTIONS = ['--write', '--help', '-h'];

/** Runs `mockswap …`, and resolves to its exit code. */
export async function runCommand(args: readonly string[], terminal: Terminal): Promise<number> {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const options = args.slice(0, end).filter(arg => arg.startsWith('-'));
    const [command, ...paths] = [...args.slice(0, end).filter(arg => !arg.startsWith('-')), ...args.slice(end + 1)];
    if (options.includes('--help') || options.includes('-h')) {
        terminal.stdout.write(HELP);
        return EXIT.done;
    }
    const misuse = misuseOf(command, options);
    if (misuse === undefined) return migrate(paths, options.includes('--write'), terminal);
    terminal.stderr.write(`${misuse}\n\n${HELP}`);
    return EXIT.misused;
}

function misuseOf(command: string | undefined, options: readonly string[]): string | undefined {
    const unknown = options.find(option => !OPTIONS.includes(option));
    if (unknown !== undefined) return `mockswap migrate has no option '${unknown}'. ${suggestName(unknown, OPTIONS)}`;
    if (command === undefined) return 'mockswap needs a command.';
    return command === 'migrate'
        ? undefined
        : `mockswap has no command '${command}'. ${suggestName(command, ['migrate'])}`;
}

async function migrate(
    paths: readonly string[],
    shouldWrite: boolean,
    { cwd, stdout, stderr }: Terminal,
): Promise<number> {
    const project = new Project(realpathSync.native(cwd));
    const { files, failures } = selectFiles(project, paths, cwd);
    const migration = new Migration(project, shouldWrite);
    const report = new Report(project, shouldWrite);
    const progress = new Progress(stderr, files.size);
    for (const failure of failures) report.add(failure);
    let hasDiff = false;
    for (const [done, path] of migration.inOrder([...files.keys()]).entries()) {
        // Signals are handled here, between two files.
        await setImmediate();
        progress.show(done);
        const outcome = migration.migrate(path, files.get(path) === true);
        if (outcome === undefined) continue;
        report.add(outcome);
        if ('failure' in outcome || outcome.before === outcome.after) continue;
        progress.clear();
        stdout.write(diffOf(outcome.name, outcome.before, outcome.after));
        hasDiff = true;
    }
    progress.clear();
    if (hasDiff) stdout.write('\n');
    for (const failure of report.failures) stderr.write(`${failure}\n`);
    stdout.write(report.summary());
    return report.failures.length > 0 ? EXIT.failed : EXIT.done;
}
