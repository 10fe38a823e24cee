import type { Terminal } from './command';

const QUIET_MS = 1000;

/** Says how far a long run has come: on one line of a terminal, or on a new line now and then in a log. */
export class Progress {
    private nextAt = Date.now() + QUIET_MS;
    private isShown = false;

    constructor(
        private readonly stream: Terminal['stderr'],
        private readonly total: number,
    ) {}

    show(done: number): void {
        if (Date.now() < this.nextAt) return;
        const isLive = this.stream.isTTY === true;
        this.nextAt = Date.now() + (isLive ? 100 : 2 * QUIET_MS);
        this.stream.write(`${isLive ? '\r' : ''}${done} of ${this.total} files${isLive ? '' : '\n'}`);
        this.isShown = isLive;
    }

    /** Makes room for other output. */
    clear(): void {
        if (this.isShown) this.stream.write('\r\x1b[K');
        this.isShown = false;
    }
}
