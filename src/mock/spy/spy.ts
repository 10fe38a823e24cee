import { unmarked } from '../../calls/group';
import { MisuseError } from '../../errors/errors';
import { type AnyFunction, isClass, isFunction } from '../../reflection/functions';
import { isAccessor, peek, quietly } from '../../reflection/properties';
import type { Layer } from '../../slots/layers';
import { removeLayers } from '../../slots/undo';
import { shared } from '../../state/shared-state';
import { print, printMember } from '../../values/print';
import type { MemberTable } from '../handle/member-table';
import { cannotSeeNew, MockState } from '../handle/mock-state';
import { giveOverrides } from '../members/overrides';
import { Selection, type ShapeOptions } from '../members/selection';
import { isMember, isNested, nameOf, shapeOf } from '../members/shape';
import { SpiedMembers } from './spied-members';

/** One run of `Mock.spy`. Nothing is changed until every object of the tree has been looked at. */
class Spies {
    private readonly made = new Map<object, MockState>();
    private readonly steps: (() => void)[] = [];
    private readonly selection: Selection;

    constructor(private readonly options: ShapeOptions) {
        this.selection = new Selection(options);
    }

    make(real: object): MockState {
        const { options } = this;
        const root = this.stateFor(real, options.name ?? nameOf(real));
        // A Map's iterator also visits the entries that are added on the way.
        for (const [object, state] of this.made) {
            const { instanceMembers, staticMembers } = state.parts;
            this.plan(state, instanceMembers);
            if (isClass(object) && options.statics !== false) this.plan(state, staticMembers);
        }
        this.selection.checkItChose('Mock.spy');
        if (this.steps.length === 0 && isFunction(real) && !isClass(real)) throw cannotSpyOnFunction(real);
        try {
            for (const step of this.steps) step();
            giveOverrides(root, real, options.overrides);
        } catch (error) {
            root.takeOff?.();
            throw error;
        }
        for (const state of this.made.values()) register(state);
        return root;
    }

    private stateFor(real: object, name: string | undefined): MockState {
        const known = this.made.get(real);
        if (known !== undefined) return known;
        const mock = isClass(real) ? (real.prototype as object) : real;
        const instanceMembers = new SpiedMembers(mock, name, this.options, mock !== real);
        const staticMembers = mock === real ? instanceMembers : new SpiedMembers(real, name, this.options);
        const state = new MockState({ name, mock, instanceMembers, staticMembers, construction: undefined });
        const isRoot = this.made.size === 0;
        state.takeOff = (): void =>
            quietly(() => removeLayers((isRoot ? [...this.made.values()] : [state]).flatMap(layersOf)));
        this.made.set(real, state);
        return state;
    }

    private plan(state: MockState, table: MemberTable): void {
        for (const [key, member] of shapeOf(table.object)) {
            const value: unknown = member.value;
            if (!isMember(member)) {
                if (this.options.deep && isNested(value))
                    state.nested.push(this.stateFor(value, printMember(table.name, key)));
            } else if (key !== Symbol.hasInstance && key !== Symbol.species && this.selection.has(key, member.isOwn)) {
                // Node, Jest and Deno define global functions such as `fetch` by getters, to load them on first use.
                const isMethod =
                    !isAccessor(member) || (table.object === globalThis && isFunction(peek(globalThis, key)));
                this.steps.push(() => (isMethod ? table.method(key) : table.accessor(key, member)));
            }
        }
    }
}

function layersOf({ parts }: MockState): Layer[] {
    return [parts.instanceMembers, parts.staticMembers].flatMap(table => (table as SpiedMembers).layers());
}

const spiesOn = shared('spies', () => new WeakMap<object, MockState[]>());

function isOn(state: MockState): boolean {
    return [state, ...state.nested].some(one => layersOf(one).some(layer => layer.isOn));
}

/** While the spy is on, `handleOf` finds it from the real object. */
function register(state: MockState): void {
    for (const { object } of new Set([state.parts.instanceMembers, state.parts.staticMembers])) {
        // Those that are off are dropped, or one spy that stays would keep each test's.
        const spies = [state, ...(spiesOn.get(object) ?? []).filter(isOn)];
        spiesOn.set(object, spies);
        unmarked.set(object, () => spies.find(isOn));
    }
}

function cannotSpyOnFunction(fn: AnyFunction): MisuseError {
    return new MisuseError(
        `Mock.spy works in place, so it needs the module or the object that holds ${print(fn)}.\n` +
            `For example: Mock.spy(module, { only: ['name'] }). For a recorded copy of a function, use Mock.fn(fn).`,
    );
}

export function createSpy(real: object, options: ShapeOptions): MockState {
    if (options.perInstance) throw cannotSeeNew('The option perInstance');
    if (options.callThrough === false) {
        throw new MisuseError(
            'A spy always calls through until it is stubbed. For a stand-in that runs nothing, use Mock.of.',
        );
    }
    const mock = isClass(real) ? (real.prototype as object) : real;
    if (Object.isFrozen(mock) && Object.getPrototypeOf(mock) !== null) {
        throw new MisuseError(
            `Mock.spy can't change ${print(real)}: the object is frozen.\n` +
                'Use Mock.of(object, { callThrough: true }), and swap the export or the property that holds it.',
        );
    }
    // The spy may be on a built-in that our own work uses.
    return quietly(() => new Spies(options).make(real));
}
