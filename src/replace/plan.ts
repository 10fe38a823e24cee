import { groupOf } from '../calls/group';
import { recorderOf } from '../calls/recorder';
import { checkOffer, contentOf, keysOffered, methodsOf } from '../slots/offers';
import { NAMES_WITH_RESULTS, promisifiedFake, settleOf } from '../slots/promisified-results';
import { isEnvironment, obstacleTo, propertySlot } from '../slots/property-slot';
import type { Layer, LayerOptions, Slot } from '../slots/slot';
import { allOrNothing } from '../slots/undo';
import type { MisuseError } from '../values/errors';
import { isFunction } from '../values/functions';
import { checkInput, isAwaitedObject } from '../values/input-checks';
import { isOpaque } from '../values/marks';
import { print } from '../values/print';
import { type Key, peek } from '../values/properties';
import { PROMISIFY } from '../values/resemblance';
import { howToTransform } from './host-advice';
import { watchLoadTimeReads } from './load-time-reads';
import { isMarkedAsModule } from './module-shapes';
import { reachOtherInstances } from './other-instances';
import { sourceOfModule } from './module-source';
import { cannotReplace } from './refusals';
import { type Target, targetOf } from './target';

/** One member to replace, with everything checked that can be checked beforehand. */
export interface Step {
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
    offer: unknown,
    onUnknownName?: (error: MisuseError) => void,
): Step[] {
    const example = `import * as clock from './clock'; ${who}(clock, { hour: () => 9 })`;
    checkTarget(given, who, example);
    checkOffer(offer, who, example);
    const target = targetOf(given);
    const madeUp = isOpaque(offer) ? madeUpMethods(offer, given).filter(key => target.has(key)) : [];
    const keys = new Set([...keysOffered(offer, target, onUnknownName), ...madeUp]);
    const steps = [...keys].flatMap((key): Step[] => {
        if (isNeedless(given, offer, key)) return [];
        const [slots, content] = [target.slots(key), contentOf(offer, key)];
        return [{ given, target, key, slots, content, promisified: promisifiedFor(given, target, key, content.value) }];
    });
    // `default` takes the function behind it along, unless that has a replacement of its own.
    return steps.sort((a, b) => Number(b.key === 'default') - Number(a.key === 'default'));
}

/** A mock that makes up its members has only those that were touched, and the rest of the target would stay real. */
function madeUpMethods(offer: object, given: object): Key[] {
    // The global object's unlisted functions are the language's own.
    if (given === globalThis) return [];
    // An iterator that answered nothing would make a `for` over the target throw.
    const keys = methodsOf(given).filter(key => key !== Symbol.iterator && key !== Symbol.asyncIterator);
    for (const key of keys) groupOf(offer)?.makeUp?.(key);
    return keys.filter(key => isFunction(peek(offer, key)));
}

function promisifiedFor(given: object, target: Target, key: Key, fake: unknown): Step['promisified'] {
    if (!isFunction(fake) || isOpaque(fake) || !Object.isExtensible(fake)) return undefined;
    const real: unknown = NAMES_WITH_RESULTS.includes(key)
        ? target.read(key)
        : Object.getOwnPropertyDescriptor(given, key)?.value;
    const settle = real === fake ? undefined : settleOf(real);
    if (settle === undefined) return undefined;
    const slot = propertySlot(fake, PROMISIFY);
    return PROMISIFY in fake && slot.top === undefined ? undefined : [slot, { value: promisifiedFake(fake, settle) }];
}

/** `{ ...fs, readFile }` offers constants that can't change, and needn't. */
function isNeedless(given: object, offer: object, key: Key): boolean {
    if (!Object.isExtensible(given) || obstacleTo(given, key) === undefined) return false;
    const offered = peek(offer, key);
    return typeof offered !== 'function' && key in given && Object.is(offered, peek(given, key));
}

/** All or nothing. Layers with an `order` may go under newer ones, and so are not read back. */
export function carryOut(steps: readonly Step[], options?: LayerOptions): Layer[] {
    const watches = steps.map(({ key, content, fake }) =>
        options?.order === undefined && 'value' in content
            ? watchLoadTimeReads({ key, value: content.value, fake: fake ?? content.value })
            : undefined,
    );
    const layers = allOrNothing(pushed => {
        for (const step of steps) {
            for (const slot of step.slots) pushed.push(slot.push(step.content, options));
            if (step.promisified) pushed.push(step.promisified[0].push(step.promisified[1], options));
            if (options?.order === undefined) checkItTook(step);
        }
        if (options?.order !== undefined) return;
        checkNoneClash(steps);
        reachOtherInstances(pushed);
    });
    for (const watch of watches) if (watch !== undefined) layers.push(...watch(options));
    nameMocks(steps);
    return layers;
}

/** A recorded function that has no name takes that of what it replaces, for its failures. */
export function nameMocks(steps: readonly Step[]): void {
    for (const { key, content } of steps) {
        const recorder = recorderOf(content.value);
        if (recorder !== undefined && typeof key === 'string' && key !== 'default') recorder.name ??= key;
    }
}

function hasTaken({ given, target, key, content }: Step): boolean {
    if (!('value' in content) || target.isIndirect || isEnvironment(given) || isOpaque(given)) return true;
    return Object.is(peek(given, key), content.value);
}

/** After `export { a, a as b }`, a value for `b` would take the place of that for `a`. */
function checkNoneClash(steps: readonly Step[]): void {
    for (const step of steps.slice(0, -1)) {
        if (hasTaken(step)) continue;
        const sharesSlot = (other: Step): boolean => other.slots.some(slot => step.slots.includes(slot));
        const later = steps.slice(steps.indexOf(step) + 1).find(other => other.key !== step.key && sharesSlot(other));
        if (later !== undefined)
            throw cannotReplace(step.key, `${print(later.key)} is another name for it`, 'Replace only one of the two.');
    }
}

/** A host object, a proxy or a snapshot of a module may accept a change and ignore it. */
function checkItTook(step: Step): void {
    const { given, key } = step;
    if (hasTaken(step)) return;
    throw isMarkedAsModule(given)
        ? cannotReplace(key, "this module's importers hold a snapshot of it", howToTransform(sourceOfModule(given)))
        : cannotReplace(key, 'the object ignored the new value', 'Swap the property that holds this object instead.');
}
