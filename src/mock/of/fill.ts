import { isClass, isFunction } from '../../reflection/functions';
import { membersOf } from '../../reflection/members';
import { hasOwn, type Key } from '../../reflection/properties';
import { printMember } from '../../values/print';
import type { MemberTable } from '../handle/member-table';
import type { MockState } from '../handle/mock-state';
import type { Selection, ShapeOptions } from '../members/selection';
import { isMember, isNested, type Shape, shapeOf } from '../members/shape';
import {
    type Adapt,
    explainingPrivates,
    hideConversion,
    keepReal,
    mockMember,
    onOriginal,
} from '../members/stand-in-members';

/** One run of `Mock.of`, which may make a whole tree of mocks. */
export interface StandInRun {
    readonly options: ShapeOptions;
    readonly selection: Selection;
    /** Its members are there only after `finish`. */
    standInOf(real: object, name: string | undefined): MockState;
    finish(): void;
}

/** Where the members of an instance, or the statics of a class, come from. */
interface Source {
    readonly shape: Shape;
    readonly adapt: Adapt;
    /** False where the options leave all of them real. */
    readonly isMocked: boolean;
    /** Whether the stand-in gets this real member from its prototype anyway. */
    inherits(member: { isOwn: boolean }): boolean;
}

/** Fills `table` with the members of an object, or the statics of a class or a function. */
export function fillFromOriginal(run: StandInRun, state: MockState, table: MemberTable, original: object): void {
    const isStatic = isFunction(original);
    fill(run, state, table, {
        shape: isStatic ? membersOf(original) : shapeOf(original),
        adapt: onOriginal(original, table.object),
        isMocked: !isStatic || run.options.statics !== false,
        inherits: member => !isStatic && !member.isOwn,
    });
}

/** Gives the mock of a class, or one of its instances, these members of the real prototype. */
export function fillFromPrototype(run: StandInRun, state: MockState, shape: Shape): void {
    const source = { shape, adapt: explainingPrivates, isMocked: true, inherits: () => true };
    fill(run, state, state.parts.instanceMembers, source);
}

function fill(
    run: StandInRun,
    state: MockState,
    table: MemberTable,
    { shape, adapt, isMocked, inherits }: Source,
): void {
    const { callThrough, deep } = run.options;
    const isStatic = isFunction(table.object);
    const nest = (key: Key, value: object): MockState['parts'] => {
        const inner = run.standInOf(value, printMember(table.name, key));
        state.nested.push(inner);
        return inner.parts;
    };
    for (const [key, member] of shape) {
        const value: unknown = member.value;
        // Our own `hasInstance` and `promisify.custom` stay.
        if (isStatic && typeof key === 'symbol' && hasOwn(table.object, key)) continue;
        if (!isMember(member)) {
            const isMockedToo = deep && isMocked && isNested(value);
            if (isMockedToo) table.serialiseQuietly();
            table.field(key, isMockedToo ? nest(key, value).mock : value, member.enumerable);
        } else if (!isMocked || !run.selection.has(key, member.isOwn)) {
            const isHidden = !callThrough && !isStatic && hideConversion(table, key);
            if (!isHidden) keepReal(table, key, member, adapt, inherits(member));
        } else if (isClass(value) || (deep && isFunction(value) && Object.keys(value).length > 0)) {
            table.method(key, nest(key, value).construction);
        } else {
            mockMember(table, key, member, adapt, callThrough);
        }
    }
}
