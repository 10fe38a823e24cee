#!/usr/bin/env node
import { constants } from 'node:os';
import { runCommand } from './command';

// With a listener, a signal waits until the file that is being written is whole, and leaves no draft behind.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

// A reader such as `head` may close the pipe early. The files are converted all the same.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
});

void runCommand(process.argv.slice(2), { cwd: process.cwd(), stdout: process.stdout, stderr: process.stderr }).then(
    code => (process.exitCode = code),
);
