import { isClass, isFunction } from '../values/functions';
import { printMember } from '../values/print';
import { hasOwn, type Key } from '../values/properties';
import { membersOf } from './given-members';
import type { MockState } from './mock-state';
import type { Selection, ShapeOptions } from './selection';
import { isMember, isNested, type Shape, shapeOf } from './shape';
import type { Side } from './side';
import { type Adapt, explainingPrivates, hideConversion, keepReal, mockMember, onOriginal } from './stand-in-members';

/** One run of `Mock.of`, which may make a whole tree of mocks. */
export interface StandInRun {
    readonly options: ShapeOptions;
    readonly selection: Selection;
    /** Its members are there only after `finish`. */
    standInOf(real: object, name: string | undefined): MockState;
    finish(): void;
}

/** Where the members of one side come from. */
interface Source {
    readonly shape: Shape;
    readonly adapt: Adapt;
    /** False where the options leave the whole side real. */
    readonly isMocked: boolean;
    /** Whether the stand-in gets this real member from its prototype anyway. */
    inherits(member: { isOwn: boolean }): boolean;
}

/** Gives a side the members of an object, or the statics of a class or a function. */
export function fillFromOriginal(run: StandInRun, state: MockState, side: Side, original: object): void {
    const isStatic = isFunction(original);
    fill(run, state, side, {
        shape: isStatic ? membersOf(original) : shapeOf(original),
        adapt: onOriginal(original, side.object),
        isMocked: !isStatic || run.options.statics !== false,
        inherits: member => !isStatic && !member.isOwn,
    });
}

/** Gives the mock of a class, or one of its instances, these members of the real prototype. */
export function fillFromPrototype(run: StandInRun, state: MockState, shape: Shape): void {
    const source = { shape, adapt: explainingPrivates, isMocked: true, inherits: () => true };
    fill(run, state, state.parts.instanceSide, source);
}

function fill(run: StandInRun, state: MockState, side: Side, { shape, adapt, isMocked, inherits }: Source): void {
    const { callThrough, deep } = run.options;
    const isStatic = isFunction(side.object);
    const nest = (key: Key, value: object): MockState['parts'] => {
        const inner = run.standInOf(value, printMember(side.name, key));
        state.nested.push(inner);
        return inner.parts;
    };
    for (const [key, member] of shape) {
        const value: unknown = member.value;
        // Our own `hasInstance` and `promisify.custom` stay.
        if (isStatic && typeof key === 'symbol' && hasOwn(side.object, key)) continue;
        if (!isMember(member)) {
            const isMockedToo = deep && isMocked && isNested(value);
            if (isMockedToo) side.serialiseQuietly();
            side.field(key, isMockedToo ? nest(key, value).mock : value, member.enumerable);
        } else if (!isMocked || !run.selection.has(key, member.isOwn)) {
            const isHidden = !callThrough && !isStatic && hideConversion(side, key);
            if (!isHidden) keepReal(side, key, member, adapt, inherits(member));
        } else if (isClass(value) || (deep && isFunction(value) && Object.keys(value).length > 0)) {
            side.method(key, nest(key, value).construction);
        } else {
            mockMember(side, key, member, adapt, callThrough);
        }
    }
}
