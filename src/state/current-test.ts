import { shared } from './shared-state';

/** One run of one test, or of a `describe`'s own hooks. A retry is another run with the same name. */
export interface TestRun {
    readonly name: string;
}

/** A runner entry sets `find`, so that fake data can depend on the test and not on what ran before it. */
export const currentTest = shared('current test', () => ({ find: (): TestRun | undefined => undefined }));
