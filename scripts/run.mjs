import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { root } from './root.mjs';

const TIMEOUT_MS = 20 * 60_000;

/** Runs a command, with the repository's own tools on the path. Resolves to its exit code and plain-text output. */
export function run(command, args, { cwd = root, env = {}, show = false } = {}) {
    // On Windows, npm and the tools are batch files, which only a shell starts.
    const shell = process.platform === 'win32' && command !== process.execPath;
    const PATH = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
    const child = spawn(command, shell ? args.map(arg => `"${arg}"`) : args, {
        cwd,
        env: { ...process.env, PATH, ...env },
        stdio: show ? 'inherit' : ['ignore', 'pipe', 'pipe'],
        shell,
    });
    let output = '';
    const pipes = [child.stdout, child.stderr].filter(Boolean);
    for (const pipe of pipes) pipe.setEncoding('utf8').on('data', text => (output += text));
    const timer = setTimeout(() => {
        output += `\nStopped after ${TIMEOUT_MS / 60_000} minutes.`;
        child.kill('SIGKILL');
        // Its own children may hold the pipes open.
        for (const pipe of pipes) pipe.destroy();
    }, TIMEOUT_MS);
    return new Promise(resolve => {
        child.on('error', error => (output += error.message));
        child.on('close', code => {
            clearTimeout(timer);
            resolve({ code: code ?? 1, output: stripVTControlCharacters(output) });
        });
    });
}

/** Like `run`, but resolves to the output alone, and rejects if the command fails. */
export async function runOrThrow(command, args, options) {
    const { code, output } = await run(command, args, options);
    if (code !== 0) throw new Error(`\`${[command, ...args].join(' ')}\` exited with ${code}.\n${output}`);
    return output;
}
