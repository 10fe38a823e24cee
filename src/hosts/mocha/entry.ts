import '../node/register';
import { newestOrder } from '../../slots/layers';
import { fileEnded, testEnded, testStarted, undoNewerThan } from '../../slots/undo';
import { TestRuns } from '../test-runs';

interface Suite {
    file?: string;
    suites: Suite[];
    getHooks(name: 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll'): { fn: unknown }[];
    beforeAll(title: string, fn: () => void): void;
}

interface Context {
    test: { parent: Suite };
    currentTest: { fullTitle(): string };
}

const runs = new TestRuns();
let isRunning = false;

function start(this: Context): void {
    // An `afterEach` that throws keeps the later ones from running.
    end();
    isRunning = true;
    runs.latest = { name: this.currentTest.fullTitle() };
    testStarted();
}

function end(): void {
    if (!isRunning) return;
    isRunning = false;
    runs.latest = undefined;
    testEnded();
}

function endRun(): void {
    try {
        end();
    } finally {
        fileEnded();
    }
}

/** Mocha runs hooks in the order of their definition, and ours must enclose the user's. */
function move(hooks: { fn: unknown }[], fn: unknown, to: 'first' | 'last'): void {
    const place = hooks.findIndex(hook => hook.fn === fn);
    if (place >= 0) hooks[to === 'first' ? 'unshift' : 'push'](...hooks.splice(place, 1));
}

/** All files share one root. One has ended when a `describe` of another starts. */
function undoBetweenFiles({ suites }: Suite): void {
    let running: { file: string | undefined; since: number } | undefined;
    for (const suite of suites) {
        const enter = (): void => {
            if (running !== undefined && running.file === suite.file) return;
            const ended = running;
            running = { file: suite.file, since: newestOrder() };
            if (ended !== undefined) undoNewerThan(ended.since);
        };
        suite.beforeAll('mockswap', enter);
        move(suite.getHooks('beforeAll'), enter, 'first');
    }
}

function startRun(this: Context): void {
    const root = this.test.parent;
    move(root.getHooks('beforeEach'), start, 'first');
    move(root.getHooks('afterEach'), end, 'last');
    move(root.getHooks('afterAll'), endRun, 'last');
    undoBetweenFiles(root);
}

/**
 * Mocha reads this. It undoes each test's swaps after it. In parallel mode, each file is a run of its own.
 *
 * @example
 * // mocha --require mockswap/mocha
 */
export const mochaHooks: object = { beforeAll: startRun, beforeEach: start, afterEach: end, afterAll: endRun };
