import { unmarked } from '../calls/group';
import type { Recorder } from '../calls/recorder';
import { type Target, targetOf } from '../replace/target';
import { unknownName } from '../slots/offers';
import type { Layer } from '../slots/slot';
import { removeLayers } from '../slots/undo';
import { MisuseError } from '../values/errors';
import { type AnyFunction, isClass, isFunction } from '../values/functions';
import { print, printMember } from '../values/print';
import { findDescriptor, hasOwn, isAccessor, type Key } from '../values/properties';
import { runImplementation } from '../values/run-implementation';
import { giveMember, membersOf } from './given-members';
import { cannotSeeNew, MockState } from './mock-state';
import { Selection, type ShapeOptions } from './selection';
import { isMember, isNested, isStaticOverride, nameOf, shapeOf } from './shape';
import { type Kind, Side } from './side';
import { standInFor } from './stand-in-members';

/** Members that are layers over a real object's own, and call through until they are stubbed. */
class SpySide extends Side {
    private readonly target: Target;
    private readonly layersByKey = new Map<Key, Layer[]>();

    constructor(object: object, name: string | undefined, options: ShapeOptions) {
        super(object, name, options);
        this.target = targetOf(object);
    }

    layers(): Layer[] {
        return [...this.layersByKey.values()].flat();
    }

    protected override create(kind: Kind, key: Key): Recorder {
        const recorder = super.create(kind, key);
        recorder.owner = undefined;
        recorder.restore = (): void => removeLayers(this.layersByKey.get(key) ?? []);
        if (kind === 'function') this.passCallsOn(recorder, key);
        else this.passAccessOn(recorder, kind, key);
        return recorder;
    }

    protected override define(key: Key, descriptor: PropertyDescriptor): void {
        const old = this.layersByKey.get(key) ?? [];
        const isAlike = (part: 'value' | 'get' | 'set'): boolean => Object.is(old[0]?.content[part], descriptor[part]);
        if (old[0]?.isOn && isAlike('value') && isAlike('get') && isAlike('set')) return;
        if (!this.target.has(key) && this.target.isClosed()) throw unknownName(key, this.target);
        const slots = this.target.slots(key);
        removeLayers(old);
        this.layersByKey.set(
            key,
            slots.map(slot => slot.push(descriptor, { yields: true })),
        );
    }

    private passCallsOn(recorder: Recorder, key: Key): void {
        const real = this.target.read(key);
        if (!isFunction(real)) return;
        // A swap or a spy under this one may come off first.
        const beneath = (): AnyFunction => {
            const layer = this.layersByKey.get(key)?.[0];
            const value = layer?.isOn && layer.content.value === recorder.fn ? layer.beneath() : real;
            return isFunction(value) ? value : real;
        };
        function callThrough(this: unknown, ...args: unknown[]): unknown {
            return runImplementation(beneath(), this, args, new.target as AnyFunction | undefined);
        }
        standInFor(recorder, real, callThrough, true);
        if (real.prototype !== undefined) recorder.fn.prototype = real.prototype as unknown;
        for (const [name, { enumerable }] of membersOf(real)) {
            if (hasOwn(recorder.fn, name) || (name in recorder.fn && !(name in Function.prototype))) continue;
            Object.defineProperty(recorder.fn, name, {
                get: (): unknown => Reflect.get(real, name),
                set: value => Reflect.set(real, name, value),
                enumerable,
                configurable: true,
            });
        }
    }

    private passAccessOn(recorder: Recorder, kind: Kind, key: Key): void {
        const descriptor = findDescriptor(this.object, key) ?? {};
        const value: unknown = descriptor.value;
        /* eslint-disable @typescript-eslint/unbound-method */
        const real =
            kind === 'setter' ? descriptor.set : isAccessor(descriptor) ? descriptor.get : (): unknown => value;
        /* eslint-enable */
        recorder.implementation = recorder.real = real;
    }
}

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
            const { instanceSide, staticSide } = state.parts;
            this.plan(state, instanceSide);
            if (isClass(object) && options.statics !== false) this.plan(state, staticSide);
        }
        this.selection.checkItChose('Mock.spy');
        if (this.steps.length === 0 && isFunction(real) && !isClass(real)) throw cannotSpyOnFunction(real);
        try {
            for (const step of this.steps) step();
            for (const [key, given] of membersOf(options.overrides ?? {})) {
                giveMember(root.parts[isStaticOverride(real, key) ? 'staticSide' : 'instanceSide'], key, given);
            }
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
        const instanceSide = new SpySide(mock, name, this.options);
        const staticSide = mock === real ? instanceSide : new SpySide(real, name, this.options);
        const state = new MockState({ name, mock, instanceSide, staticSide, construction: undefined });
        const isRoot = this.made.size === 0;
        state.takeOff = (): void => removeLayers((isRoot ? [...this.made.values()] : [state]).flatMap(layersOf));
        this.made.set(real, state);
        return state;
    }

    private plan(state: MockState, side: Side): void {
        for (const [key, member] of shapeOf(side.object)) {
            const value: unknown = member.value;
            if (!isMember(member)) {
                if (this.options.deep && isNested(value))
                    state.nested.push(this.stateFor(value, printMember(side.name, key)));
            } else if (key !== Symbol.hasInstance && key !== Symbol.species && this.selection.has(key, member.isOwn)) {
                this.steps.push(() => (isAccessor(member) ? side.accessor(key, member) : side.method(key)));
            }
        }
    }
}

function layersOf({ parts }: MockState): Layer[] {
    return [parts.instanceSide, parts.staticSide].flatMap(side => (side as SpySide).layers());
}

/** While the spy is on, `handleOf` finds it from the real object. */
function register(state: MockState): void {
    for (const { object } of new Set([state.parts.instanceSide, state.parts.staticSide])) {
        const earlier = unmarked.get(object);
        const below = earlier?.() === undefined ? undefined : earlier;
        const isOn = (): boolean => [state, ...state.nested].some(one => layersOf(one).some(layer => layer.isOn));
        unmarked.set(object, () => (isOn() ? state : below?.()));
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
    return new Spies(options).make(real);
}
