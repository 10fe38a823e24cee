import { readdirSync } from 'node:fs';
import { createRealm } from './realm.js';

/** Named for one host, but Jasmine on Node has all that they need. */
const ALSO = [
    'calls/stub-order.jest',
    'environment/host-originals.jest',
    'chain/under-jasmine.browser',
    'environment/places.jest',
    'fake/old-syntax.jest',
    'match/runner.browser',
    'reflection/private-syntax.jest',
    'replace/config-advice.jest',
    'replace/with-swap-overlap.jest',
    'slots/runner-spies.jest',
    'slots/undo.jest',
    'state/shared-state.jest',
    'values/pairing.jest',
    'replace/swap-node.jest',
    'slots/node-modules.jest',
    'slots/promisified-results.jest',
    'values/in-node.jest',
    'values/equality.jest',
    'verify/stacks.jest',
];

export function specFiles() {
    const shared = readdirSync('spec', { recursive: true }).flatMap(
        file => /^(.*)(?<!\.jest|\.browser)\.spec\.js$/.exec(file.replaceAll('\\', '/'))?.[1] ?? [],
    );
    return [...shared, ...ALSO].sort().map(name => `spec/${name}.spec`);
}

/** A test's id is its file and its place there. */
export function fileOf(testId) {
    return testId.split('#')[0];
}

/**
 * Runs spec files under a new Jasmine in a new realm, as far as the first failure. `stryker` is what the mutated code
 * reads its switch from and writes its coverage to. `mutantId` says which switch must be there; without it, all are.
 */
export async function runSpecs(files, { stryker, mutantId, isWanted = () => true, clock = () => 0 }) {
    const { realm, require } = createRealm(mutantId);
    const jasmineCore = require('jasmine-core');
    const jasmine = jasmineCore.core(jasmineCore);
    jasmine.DEFAULT_TIMEOUT_INTERVAL = 20_000;
    const env = jasmine.getEnv();
    Object.assign(realm, jasmineCore.interface(jasmine, env), { __stryker__: stryker });

    const idOfSpec = new Map();
    const fileOfSuite = new Map();
    const tests = [];
    let file, place, started, failure;
    // What a file does outside its tests is covered in the file's name.
    const enter = name => void (stryker.currentTestId = file = name);
    const note = ({ failedExpectations: [first] }) => {
        failure ??= first && { file, test: tests.at(-1), message: first.message };
    };

    // Jasmine spends as long on a test that it leaves out as on most that it runs, so it never hears of those.
    realm.it = (...args) => {
        const id = `${file}#${place++}`;
        if (isWanted(id)) idOfSpec.set(env.it(...args).id, id);
    };
    realm.describe = (name, body) => {
        const { id } = env.describe(name, () => {
            const before = idOfSpec.size;
            body();
            if (idOfSpec.size === before) env.it('keeps Jasmine from refusing an empty suite');
        });
        fileOfSuite.set(id, file);
    };
    env.configure({
        random: false,
        stopOnSpecFailure: true,
        stopSpecOnExpectationFailure: true,
        specFilter: ({ id }) => idOfSpec.has(id),
    });
    env.addReporter({
        suiteStarted: ({ id }) => enter(fileOfSuite.get(id)),
        specStarted({ id }) {
            stryker.currentTestId = idOfSpec.get(id) ?? file;
            started = clock();
        },
        specDone(result) {
            const id = idOfSpec.get(result.id);
            if (id === undefined) return;
            enter(fileOf(id));
            tests.push({ id, name: result.fullName, timeSpentMs: clock() - started });
            note(result);
        },
        suiteDone: note,
        jasmineDone: note,
    });

    try {
        require('mockswap/jasmine');
        require('mockswap');
        for (const name of files) {
            enter(name);
            place = 0;
            require(`./${name}`);
        }
    } catch (error) {
        return { tests, failure: { file: file ?? files[0], message: String(error) } };
    }
    await env.execute();
    return { tests, failure };
}
