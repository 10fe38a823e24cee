import type { Recorder } from '../../calls/recorder';
import { onRunnerReset, type RunnerReset } from '../../calls/runner-resets';
import { onUndo } from '../../slots/layers';
import { isInTest, onTestStart } from '../../slots/undo';

interface HasRecorders {
    recorders(): Recorder[];
}

const modules: HasRecorders[] = [];

/** How to put each recorded function back after the test that is running. */
let checkpoints = new Map<Recorder, () => void>();

function allRecorders(): Recorder[] {
    return modules.flatMap(module => module.recorders());
}

/** Pushes a layer that comes off with the test's own, and puts the stubs and the history back then. */
function rewindAfterThisTest(): void {
    const own = new Map(allRecorders().map(recorder => [recorder, recorder.checkpoint()]));
    checkpoints = own;
    const rewind = (): void => {
        // `restoreAll` in the middle of a test must not forget the calls that the test has yet to check.
        if (isInTest()) return void onUndo(rewind);
        for (const recorder of allRecorders()) {
            const goBack = own.get(recorder);
            if (goBack === undefined) recorder.reset();
            else goBack();
        }
    };
    onUndo(rewind);
}

/** A members function may first run during a test. What it has set up holds for the later tests too. */
export function keepForEachTest(module: HasRecorders): void {
    for (const recorder of module.recorders()) checkpoints.set(recorder, recorder.checkpoint());
}

/** None of them is a spy, so there is nothing to restore. */
function followRunner(kind: RunnerReset): void {
    if (kind !== 'restore') for (const recorder of allRecorders()) recorder[kind]();
}

/** With a runner entry, each test starts from what the top level and `beforeAll` left on these recorded functions. */
export function rewindForEachTest(module: HasRecorders): void {
    modules.push(module);
    onTestStart(rewindAfterThisTest);
    onRunnerReset(followRunner);
}
