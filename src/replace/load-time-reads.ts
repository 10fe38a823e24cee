import { groupOf } from '../calls/group';
import { recorderOf } from '../calls/recorder';
import type { Obstacle } from '../contract/live-module';
import { isObject, type Key, peek, quietly } from '../reflection/properties';
import { type Layer, type LayerOptions, onUndo } from '../slots/layers';
import { print, printMember } from '../values/print';
import { warn } from '../warnings/warn';
import { findReaders, latestRunOf, type Reader } from './live/readers';
import { registry } from './live/registry';

/** One member that is about to be replaced. */
export interface Replacement {
    readonly key: Key;
    /** What the place will hold. */
    readonly value: unknown;
    /** What the user gave, which under `withSwap` stands behind that. */
    readonly fake: unknown;
}

function fromEnvironment(key: Key): unknown {
    const env = (globalThis as { process?: { env?: object } }).process?.env;
    return env && peek(env, key);
}

/** Stands beside a swap that some files read the name too early for, and warns when it comes off. */
class EarlyReads {
    private readonly runs: unknown[];

    constructor(
        private readonly replacement: Replacement,
        private readonly readers: readonly Reader[],
        /** Whether a reader would get the fake if it read now. */
        private readonly getsFake: (reader: Reader) => boolean,
    ) {
        this.runs = readers.map(latestRunOf);
    }

    /** Gives the layer that warns when it comes off. */
    watch(options: LayerOptions | undefined): Layer {
        const recorder = recorderOf(this.replacement.fake);
        if (recorder !== undefined) recorder.whyNotCalled = (): string | undefined => this.describe(this.missed());
        return onUndo(() => this.warnOfMisses(), options);
    }

    private warnOfMisses(): void {
        const { key, fake } = this.replacement;
        const missed = quietly(() => this.missed());
        const text = quietly(() => this.describe(missed));
        const recorder = recorderOf(fake);
        if (recorder !== undefined) recorder.whyNotCalled = text === undefined ? undefined : constant(text);
        const kind = missed[0]?.obstacle === undefined ? 'load-time-read' : 'missed-swap';
        if (text !== undefined) warn(kind, `${missed[0]?.record.file}:${String(key)}`, text);
    }

    private missed(): Reader[] {
        const stale = this.readers.filter(
            (reader, at) => latestRunOf(reader) === this.runs[at] && this.getsFake(reader),
        );
        return stale.length === 0 || this.seemsToHaveArrived() ? [] : stale;
    }

    private seemsToHaveArrived(): boolean {
        const { key, fake } = this.replacement;
        const recorder = recorderOf(fake);
        if (recorder?.hasBeenCalled) return true;
        // A mock with members of its own can be used without being called.
        const isWholeMock = groupOf(fake)?.handle.mock === fake || groupOf(fake)?.handle.mockConstructor === fake;
        if (recorder !== undefined && !isWholeMock) return false;
        return findReaders('inFunctions', reader => reader.mayRead(key) || this.getsFake(reader)).length > 0;
    }

    private describe(missed: readonly Reader[]): string | undefined {
        if (missed[0] === undefined) return undefined;
        const { key } = this.replacement;
        const { isOfEnvironment, record, line, obstacle } = missed[0];
        if (obstacle !== undefined)
            return `The swap of ${print(key)} can't reach ${record.file}:${line}, ${OBSTACLES[obstacle]}`;
        const places = [...new Set(missed.map(reader => `${reader.record.file}:${reader.line}`))];
        const more = places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '';
        const name = isOfEnvironment ? printMember('process.env', key) : print(key);
        return [
            `The swap of ${name} came too late for ${places.slice(0, MOST_PLACES).join(', ')}${more}, which read it while loading.`,
            ...adviceFor(missed[0], key),
        ].join('\n');
    }
}

const MOST_PLACES = 3;

function adviceFor({ record, isOfEnvironment, isOfOwnFile, isOfHeldObject }: Reader, key: Key): string[] {
    if (isOfOwnFile && isOfHeldObject) {
        return [
            `If ${record.file} got that object from another file, import it with \`import * as reader\`, and add this after the swap:`,
            '  await reload(reader);',
            'If it makes the object itself, swap the value that it computes instead, on the module or on its `internals`.',
        ];
    }
    if (isOfOwnFile) {
        return [
            `${record.file} declares what it reads there, so it would read the real one under reload or Mock.module too.`,
            'Swap the value that it computes from it instead, on the module or on its `internals`.',
            `Or move ${print(key)} to another file, and fake that file with Mock.module.`,
        ];
    }
    return [
        `To run ${record.file} again, import it with \`import * as reader\`, and add this after the swap:`,
        '  await reload(reader);',
        ...(isOfEnvironment
            ? [
                  'Or, if that file is not the one under test, mock it at the top level of the test file:',
                  '  Mock.module(reader);',
              ]
            : [
                  'Or fake the module that it imports this from, at the top level of the test file:',
                  `  Mock.module(imported, real => ({ ...real, ${printMember(undefined, key)}: fake }));`,
              ]),
    ];
}

const OBSTACLES: Record<Obstacle, string> = {
    inner: 'which calls it by a name inside a namespace or a wrapper.\nCall it there as a member of its object, or catch that call with intercept.',
    inlined:
        'where the compiler has put in its value.\nDeclare it as a plain object with `as const`, in place of the enum.',
};

/** Apart from the class, so that it keeps nothing else alive. */
function constant(text: string): () => string {
    return () => text;
}

/**
 * Call it before a replacement goes on, and what it returns afterwards. That gives a layer if a project file has
 * already read the name while it loaded. The layer must be the first of the swap's to come off.
 */
export function watchLoadTimeReads(replacement: Replacement): ((options?: LayerOptions) => Layer[]) | undefined {
    if (!registry()?.latest.size) return undefined;
    const { key, value } = replacement;
    const atLoad = (isWanted: (reader: Reader) => boolean): Reader[] => quietly(() => findReaders('atLoad', isWanted));
    // Another module's export of this name may happen to hold the same number.
    const mayBeAlike = !isObject(value) && atLoad(reader => reader.mentions(key)).length > 0;
    const getsIt = (reader: Reader): boolean => reader.gets(value, key);
    const alike = new Set(mayBeAlike ? [...atLoad(getsIt), ...quietly(() => findReaders('inFunctions', getsIt))] : []);
    const before = fromEnvironment(key);
    return options => {
        const after = fromEnvironment(key);
        const getsFake = (reader: Reader): boolean =>
            reader.isOfEnvironment
                ? after !== before && reader.mentions(key) && fromEnvironment(key) === after
                : !alike.has(reader) && getsIt(reader);
        const readers = atLoad(reader => getsFake(reader) && (reader.isOfEnvironment || !reader.copyHolds(value)));
        return readers.length === 0 ? [] : [new EarlyReads(replacement, readers, getsFake).watch(options)];
    };
}
