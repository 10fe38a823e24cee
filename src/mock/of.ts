import { createRecorder } from '../calls/recorded-function';
import { MisuseError } from '../values/errors';
import { type AnyFunction, isClass, isFunction } from '../values/functions';
import { printMember } from '../values/print';
import { defineHidden, findDescriptor, hasOwn, isAccessor, type Key, lineage } from '../values/properties';
import { takeMetadata, takeNameAndLength } from '../values/resemblance';
import { constructReal, recordFields } from './constructed-instances';
import { stateAround } from './create';
import { giveMember, membersOf } from './given-members';
import { createMockClass } from './mock-class';
import { MockState } from './mock-state';
import { Selection, type ShapeOptions } from './selection';
import { isMember, isNested, isStaticOverride, nameOf, type Shape, shapeOf } from './shape';
import { Side } from './side';
import {
    type Adapt,
    explainingPrivates,
    hideConversion,
    keepReal,
    mockMember,
    onOriginal,
    standInFor,
} from './stand-in-members';

/** One run of `Mock.of`, which may make a whole tree of mocks. */
class StandIns {
    private readonly made = new Map<object, MockState>();
    /** Members are filled in from a queue, so that depth costs no stack and cycles find their mock. */
    private readonly queue: (() => void)[] = [];
    private readonly selection: Selection;

    constructor(private readonly options: ShapeOptions) {
        this.selection = new Selection(options);
    }

    make(real: object): MockState {
        const { options } = this;
        const overrides = membersOf(options.overrides ?? {});
        const state = this.stateFor(real, options.name ?? nameOf(real), options.overrides ?? {});
        this.finish();
        // The real constructor may yet bring fields that the patterns name.
        if (!(options.callThrough && isClass(real))) this.selection.checkItChose('Mock.of');
        for (const [key, given] of overrides) {
            giveMember(state.parts[isStaticOverride(real, key) ? 'staticSide' : 'instanceSide'], key, given);
        }
        return state;
    }

    private finish(): void {
        while (this.queue.length > 0) for (const fill of this.queue.splice(0)) fill();
    }

    private stateFor(real: object, name: string | undefined, overrides: object = {}): MockState {
        const options = { ...this.options, name };
        const state =
            this.made.get(real) ??
            (isClass(real)
                ? this.ofClass(real, options, overrides)
                : isFunction(real)
                  ? this.ofFunction(real, options)
                  : this.ofObject(real, options));
        this.made.set(real, state);
        return state;
    }

    private ofObject(real: object, options: ShapeOptions): MockState {
        const mock = Object.create((Object.getPrototypeOf(real) ?? Object.prototype) as object) as object;
        const side = new Side(mock, options.name, options).announceMembers();
        const state = stateAround(side, options, { standsFor: mock });
        this.queue.push(() => this.fill(state, side, shapeOf(real), onOriginal(real, mock), true));
        return state;
    }

    private ofFunction(real: AnyFunction, options: ShapeOptions): MockState {
        const recorder = createRecorder(options.name, 'called', options);
        const side = new Side(recorder.fn, options.name, options).announceMembers();
        const { name } = options;
        const state = new MockState({
            name,
            mock: recorder.fn,
            instanceSide: side,
            staticSide: side,
            construction: recorder,
        });
        state.mark(recorder.fn);
        standInFor(recorder, real, real, options.callThrough);
        this.queue.push(() =>
            this.fill(state, side, membersOf(real), onOriginal(real, recorder.fn), options.statics !== false),
        );
        return state;
    }

    private ofClass(real: AnyFunction, options: ShapeOptions, overrides: object): MockState {
        const { name } = options;
        const mock = Object.create(real.prototype as object) as object;
        const construction = createMockClass(mock, options, (newTarget, args) =>
            this.instantiate(state, real, overrides, newTarget, args),
        );
        const type = construction.fn;
        const instanceSide = new Side(mock, name, options).announceMembers();
        const staticSide = new Side(type, name, options).announceMembers();
        const state: MockState = new MockState({ name, mock, instanceSide, staticSide, construction });
        state.hasOwnInstances = options.perInstance === true;
        state.mark(mock);
        state.mark(type);
        defineHidden(mock, 'constructor', type);
        construction.real = real;
        takeNameAndLength(type, real);
        takeMetadata(type, real);
        this.queue.push(() => {
            this.fill(state, instanceSide, membersOf(real.prototype as object), explainingPrivates, true, true);
            this.fill(state, staticSide, membersOf(real), onOriginal(real, type), options.statics !== false);
        });
        return state;
    }

    private instantiate(
        state: MockState,
        real: AnyFunction,
        overrides: object,
        newTarget: AnyFunction,
        args: unknown[],
    ): object {
        const { callThrough, perInstance } = this.options;
        const bare = Object.create(newTarget.prototype as object) as object;
        if (!perInstance && !callThrough) return bare;
        const own = perInstance ? this.ofInstance(state, bare, real, overrides) : undefined;
        if (!callThrough) return bare;
        const instance = constructReal(real, args, newTarget, own ? bare : (newTarget.prototype as object));
        recordFields(instance, real, (own ?? state).parts.instanceSide, this.selection, overrides);
        if (own !== undefined) {
            own.handle.mock = instance;
            for (const recorder of own.parts.instanceSide.all()) recorder.owner = undefined;
        }
        return instance;
    }

    /** Gives `bare` members of its own, but for those that a subclass has replaced. */
    private ofInstance(ofClass: MockState, bare: object, real: AnyFunction, overrides: object): MockState {
        const options = { ...this.options, name: ofClass.parts.name };
        const side = new Side(bare, options.name, options).announceMembers();
        const state = stateAround(side, options, { standsFor: bare });
        const between = lineage(bare).slice(1, Math.max(1, lineage(bare).indexOf(ofClass.parts.mock)));
        const isOurs = ([key]: [Key, unknown]): boolean => !between.some(owner => hasOwn(owner, key));
        const shape = [...membersOf(real.prototype as object)].filter(isOurs);
        this.fill(state, side, new Map(shape), explainingPrivates, true, true);
        this.finish();
        for (const [key, given] of [...membersOf(overrides)].filter(isOurs)) {
            if (!isStaticOverride(real, key)) giveMember(side, key, given);
        }
        return state;
    }

    /** `inheritsAll` is set where the whole shape is the stand-in's prototype. */
    private fill(
        state: MockState,
        side: Side,
        shape: Shape,
        adapt: Adapt,
        isMocked: boolean,
        inheritsAll = false,
    ): void {
        const { callThrough, deep } = this.options;
        const nest = (key: Key, value: object): MockState => {
            const inner = this.stateFor(value, printMember(side.name, key));
            state.nested.push(inner);
            return inner;
        };
        for (const [key, member] of shape) {
            const value: unknown = member.value;
            if (!isMember(member)) {
                const isMockedToo = deep && isMocked && isNested(value);
                if (isMockedToo) side.serialiseQuietly();
                side.field(key, isMockedToo ? nest(key, value).parts.mock : value, member.enumerable);
            } else if (isFunction(side.object) && typeof key === 'symbol' && hasOwn(side.object, key)) {
                // Our own `hasInstance` and `promisify.custom` stay.
            } else if (!isMocked || !this.selection.has(key, member.isOwn)) {
                const isInherited =
                    inheritsAll ||
                    (!member.isOwn && findDescriptor(side.object, key) !== undefined && !isFunction(side.object));
                if (callThrough || isFunction(side.object) || !hideConversion(side, key))
                    keepReal(side, key, member, adapt, isInherited);
            } else if (!isAccessor(member) && (isClass(value) || (deep && Object.keys(value as object).length > 0))) {
                side.method(key, nest(key, value as object).parts.construction);
            } else {
                mockMember(side, key, member, adapt, callThrough);
            }
        }
    }
}

export function createStandIn(real: object, options: ShapeOptions): MockState {
    if (options.perInstance && !isClass(real) && !Object.values(real).some(isClass) && !options.deep) {
        throw new MisuseError(
            'The option perInstance is for a class, whose instances it keeps apart: Mock.of(Service, { perInstance: true })',
        );
    }
    return new StandIns(options).make(real);
}
