import { createRecorder } from '../../calls/recorded-function';
import { MisuseError } from '../../errors/errors';
import { type AnyFunction, isClass, isFunction } from '../../reflection/functions';
import { membersOf } from '../../reflection/members';
import { defineHidden } from '../../reflection/properties';
import { takeMetadata, takeNameAndLength } from '../../reflection/resemblance';
import { stateAround } from '../create';
import { MemberTable } from '../handle/member-table';
import { MockState } from '../handle/mock-state';
import { createMockClass } from '../members/mock-class';
import { giveOverrides } from '../members/overrides';
import { Selection, type ShapeOptions } from '../members/selection';
import { nameOf, shapeOf } from '../members/shape';
import { standInFor } from '../members/stand-in-members';
import { fillFromOriginal, fillFromPrototype, type StandInRun } from './fill';
import { instantiate } from './instantiate';

/** Makes one stand-in for each class, function and object in the tree of the real thing. */
class StandIns implements StandInRun {
    readonly selection: Selection;
    private readonly made = new Map<object, MockState>();
    /** Members are filled in from a queue, so that depth costs no stack and cycles find their mock. */
    private readonly queue: (() => void)[] = [];

    constructor(
        private readonly root: object,
        readonly options: ShapeOptions,
    ) {
        this.selection = new Selection(options);
    }

    standInOf(real: object, name: string | undefined): MockState {
        const state = this.made.get(real) ?? this.create(real, { ...this.options, name });
        this.made.set(real, state);
        return state;
    }

    finish(): void {
        while (this.queue.length > 0) for (const fill of this.queue.splice(0)) fill();
    }

    private create(real: object, options: ShapeOptions): MockState {
        if (isClass(real)) return this.ofClass(real, options);
        return isFunction(real) ? this.ofFunction(real, options) : this.ofObject(real, options);
    }

    private ofObject(real: object, options: ShapeOptions): MockState {
        const mock = Object.create((Object.getPrototypeOf(real) ?? Object.prototype) as object) as object;
        const table = new MemberTable(mock, options.name, options).announceMembers();
        const state = stateAround(table, options, { standsFor: mock });
        this.queue.push(() => fillFromOriginal(this, state, table, real));
        return state;
    }

    private ofFunction(real: AnyFunction, options: ShapeOptions): MockState {
        const { name } = options;
        const construction = createRecorder(name, 'called', options);
        const mock = construction.fn;
        const table = new MemberTable(mock, name, options).announceMembers();
        const state = new MockState({ name, mock, instanceMembers: table, staticMembers: table, construction });
        state.mark(mock);
        standInFor(construction, real, real, options.callThrough);
        this.queue.push(() => fillFromOriginal(this, state, table, real));
        return state;
    }

    private ofClass(real: AnyFunction, options: ShapeOptions): MockState {
        const { name } = options;
        const overrides = (real === this.root && options.overrides) || {};
        const mock = Object.create(real.prototype as object) as object;
        const construction = createMockClass(mock, options, (newTarget, args) => {
            const instance = instantiate({ run: this, state, real, overrides }, newTarget, args);
            if (real === this.root) this.selection.checkItChose('Mock.of');
            return instance;
        });
        const type = construction.fn;
        const instanceMembers = new MemberTable(mock, name, options).announceMembers();
        const staticMembers = new MemberTable(type, name, options).announceMembers();
        const state: MockState = new MockState({ name, mock, instanceMembers, staticMembers, construction });
        state.hasOwnInstances = options.perInstance === true;
        state.mark(mock);
        state.mark(type);
        linkClass(type, mock);
        construction.real = real;
        takeNameAndLength(type, real);
        takeMetadata(type, real);
        this.queue.push(() => {
            fillFromPrototype(this, state, membersOf(real.prototype as object));
            fillFromOriginal(this, state, staticMembers, real);
        });
        return state;
    }
}

/** Node prints the prototype of a class member by member, and runs getters. So the mock stands one step above it. */
function linkClass(type: AnyFunction, mock: object): void {
    const isInstance = type[Symbol.hasInstance];
    type.prototype = Object.create(mock) as object;
    defineHidden(mock, 'constructor', type);
    defineHidden(type, Symbol.hasInstance, function (this: AnyFunction, value: unknown): boolean {
        return (this === type && value === mock) || isInstance.call(this, value);
    });
}

function holdsClass(real: object): boolean {
    return [...shapeOf(real).values()].some(member => isClass(member.value));
}

export function createStandIn(real: object, options: ShapeOptions): MockState {
    if (options.perInstance && !options.deep && !isClass(real) && !holdsClass(real)) {
        throw new MisuseError(
            'The option perInstance is for a class, whose instances it keeps apart.\n' +
                'For example: Mock.of(Service, { perInstance: true })',
        );
    }
    const run = new StandIns(real, options);
    const state = run.standInOf(real, options.name ?? nameOf(real));
    run.finish();
    // The real constructor may yet bring fields that `only` names, so then the check waits for `new`.
    if (!(options.callThrough && isClass(real))) run.selection.checkItChose('Mock.of');
    giveOverrides(state, real, options.overrides);
    return state;
}
