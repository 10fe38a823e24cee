import '../../replace/patch';
import '../../reflection/dispose';
import { MisuseError } from '../../errors/errors';
import { testEnded, testStarted } from '../../slots/undo';
import { matchers } from '../../verify/matchers';
import { mockEquality } from '../mock-equality';
import { TestRuns } from '../test-runs';

export type {} from '../../verify/matchers';

type Hook = (fn: () => void) => void;

interface JasmineGlobals {
    jasmine?: {
        addMatchers(table: object): void;
        addCustomEqualityTester(tester: typeof mockEquality): void;
        getEnv(): { addReporter(reporter: object): void };
    };
    beforeAll: Hook;
    beforeEach: Hook;
    afterEach: Hook;
}

const { jasmine, beforeAll, beforeEach, afterEach } = globalThis as unknown as JasmineGlobals;
if (jasmine?.getEnv === undefined) {
    throw new MisuseError(
        "mockswap/jasmine needs Jasmine's globals, which are not there.\n" +
            "Import it from a helper file, or from the first file of Karma's bundle: import 'mockswap/jasmine';",
    );
}

const runs = new TestRuns();
let isRunning = false;
let hasReporter = false;

function start(name: string): void {
    if (isRunning) return;
    isRunning = true;
    runs.latest = { name };
    testStarted();
}

function end(): void {
    if (!isRunning) return;
    isRunning = false;
    testEnded();
}

const addMatchers = (): void => {
    jasmine.addMatchers(matchers);
    jasmine.addCustomEqualityTester(mockEquality);
};

try {
    // A reporter knows the spec's name, and hears of it before the hooks of files that loaded earlier.
    jasmine.getEnv().addReporter({
        suiteStarted: ({ fullName }: { fullName: string }) => void (runs.latest = { name: `${fullName} (beforeAll)` }),
        specStarted: ({ fullName }: { fullName: string }) => start(fullName),
        specDone: end,
    });
    beforeAll(addMatchers);
    hasReporter = true;
} catch {
    // In parallel mode a worker takes no reporter and no top-level `beforeAll`, so the other hooks do it all.
    beforeEach(addMatchers);
}

beforeEach(() => start(''));
afterEach(() => {
    // Here an error fails the spec, and no reporter has run yet.
    end();
    // The hooks of files that loaded earlier are still to come.
    if (hasReporter) start(runs.latest?.name ?? '');
});
