import { groupOf } from '../calls/group';
import { recorderOf } from '../calls/recorder';
import type { MisuseError } from '../errors/errors';
import { checkInput, isAwaitedObject } from '../input/input-checks';
import { isFunction } from '../reflection/functions';
import { isOpaque } from '../reflection/marks';
import { type Key, peek } from '../reflection/properties';
import { PROMISIFY } from '../reflection/resemblance';
import type { Layer, LayerOptions } from '../slots/layers';
import { NAMES_WITH_RESULTS, promisifiedFake, settleOf } from '../slots/promisified-results';
import { isEnvironment, obstacleTo, propertySlot } from '../slots/property-slot';
import { checkReplacements, contentOf, keysToReplace, methodsOf } from '../slots/replacement-keys';
import type { Slot } from '../slots/slot';
import { allOrNothing } from '../slots/undo';
import { print } from '../values/print';
import { howToTransform } from './host-advice';
import { watchLoadTimeReads } from './load-time-reads';
import { isMarkedAsModule } from './module-shapes';
import { sourceOfModule } from './module-source';
import { reachOtherInstances } from './other-instances';
import { cannotReplace } from './refusals';
import { type Target, targetOf } from './target';

/** One member to replace, with everything checked that can be checked beforehand. */
export interface Change {
    readonly given: object;
    readonly target: Target;
    readonly key: Key;
    readonly slots: readonly Slot[];
    readonly content: PropertyDescriptor;
    /** The user's fake, where the content only leads to it. */
    readonly fake?: unknown;
    /** What the fake gets for as long as it is on, so that `util.promisify` treats it as it does the real function. */
    readonly promisified?: readonly [Slot, PropertyDescriptor] | undefined;
}

export function checkTarget(target: unknown, who: string, example: string): asserts target is object {
    checkInput(target, ['a module or an object to work on', isAwaitedObject], who, example);
}

/** Throws for bad input, and changes nothing. `onUnknownName` gets the error for a name that is then left out. */
export function planReplacements(
    who: string,
    given: unknown,
    replacements: unknown,
    onUnknownName?: (error: MisuseError) => void,
): Change[] {
    const example = `import * as clock from './clock'; ${who}(clock, { hour: () => 9 })`;
    checkTarget(given, who, example);
    checkReplacements(replacements, who, example);
    const target = targetOf(given);
    const madeUp = isOpaque(replacements) ? madeUpMethods(replacements, given).filter(key => target.has(key)) : [];
    const keys = new Set([...keysToReplace(replacements, target, onUnknownName), ...madeUp]);
    const changes = [...keys].flatMap((key): Change[] => {
        if (isNeedless(given, replacements, key)) return [];
        const [slots, content] = [target.slots(key), contentOf(replacements, key)];
        return [{ given, target, key, slots, content, promisified: promisifiedFor(given, target, key, content.value) }];
    });
    // `default` takes the function behind it along, unless that has a replacement of its own.
    return changes.sort((a, b) => Number(b.key === 'default') - Number(a.key === 'default'));
}

/** A mock that makes up its members has only those that were touched, and the rest of the target would stay real. */
function madeUpMethods(replacements: object, given: object): Key[] {
    // The global object's unlisted functions are the language's own.
    if (given === globalThis) return [];
    // An iterator that answered nothing would make a `for` over the target throw.
    const keys = methodsOf(given).filter(key => key !== Symbol.iterator && key !== Symbol.asyncIterator);
    for (const key of keys) groupOf(replacements)?.makeUp?.(key);
    return keys.filter(key => isFunction(peek(replacements, key)));
}

function promisifiedFor(given: object, target: Target, key: Key, fake: unknown): Change['promisified'] {
    if (!isFunction(fake) || isOpaque(fake) || !Object.isExtensible(fake)) return undefined;
    const real: unknown = NAMES_WITH_RESULTS.includes(key)
        ? target.read(key)
        : Object.getOwnPropertyDescriptor(given, key)?.value;
    const settle = real === fake ? undefined : settleOf(real);
    if (settle === undefined) return undefined;
    const slot = propertySlot(fake, PROMISIFY);
    return PROMISIFY in fake && slot.top === undefined ? undefined : [slot, { value: promisifiedFake(fake, settle) }];
}

/** `{ ...fs, readFile }` holds constants that can't change, and needn't. */
function isNeedless(given: object, replacements: object, key: Key): boolean {
    if (!Object.isExtensible(given) || obstacleTo(given, key) === undefined) return false;
    const replacement = peek(replacements, key);
    return typeof replacement !== 'function' && key in given && Object.is(replacement, peek(given, key));
}

/** All or nothing. Layers with an `order` may go under newer ones, and so are not read back. */
export function carryOut(changes: readonly Change[], options?: LayerOptions): Layer[] {
    const watches = changes.map(({ key, content, fake }) =>
        options?.order === undefined && 'value' in content
            ? watchLoadTimeReads({ key, value: content.value, fake: fake ?? content.value })
            : undefined,
    );
    const layers = allOrNothing(pushed => {
        for (const change of changes) {
            for (const slot of change.slots) pushed.push(slot.push(change.content, options));
            if (change.promisified) pushed.push(change.promisified[0].push(change.promisified[1], options));
            if (options?.order === undefined) checkItTook(change);
        }
        if (options?.order !== undefined) return;
        checkNoneClash(changes);
        reachOtherInstances(pushed);
    });
    for (const watch of watches) if (watch !== undefined) layers.push(...watch(options));
    nameMocks(changes);
    return layers;
}

/** A recorded function that has no name takes that of what it replaces, for its failures. */
export function nameMocks(changes: readonly Change[]): void {
    for (const { key, content } of changes) {
        const recorder = recorderOf(content.value);
        if (recorder !== undefined && typeof key === 'string' && key !== 'default') recorder.name ??= key;
    }
}

function hasTaken({ given, target, key, content }: Change): boolean {
    if (!('value' in content) || target.isIndirect || isEnvironment(given) || isOpaque(given)) return true;
    return Object.is(peek(given, key), content.value);
}

/** After `export { a, a as b }`, a value for `b` would take the place of that for `a`. */
function checkNoneClash(changes: readonly Change[]): void {
    for (const change of changes.slice(0, -1)) {
        if (hasTaken(change)) continue;
        const sharesSlot = (other: Change): boolean => other.slots.some(slot => change.slots.includes(slot));
        const later = changes
            .slice(changes.indexOf(change) + 1)
            .find(other => other.key !== change.key && sharesSlot(other));
        if (later !== undefined)
            throw cannotReplace(
                change.key,
                `${print(later.key)} is another name for it`,
                'Replace only one of the two.',
            );
    }
}

/** A host object, a proxy or a snapshot of a module may accept a change and ignore it. */
function checkItTook(change: Change): void {
    const { given, key } = change;
    if (hasTaken(change)) return;
    throw isMarkedAsModule(given)
        ? cannotReplace(key, "this module's importers hold a snapshot of it", howToTransform(sourceOfModule(given)))
        : cannotReplace(key, 'the object ignored the new value', 'Swap the property that holds this object instead.');
}
