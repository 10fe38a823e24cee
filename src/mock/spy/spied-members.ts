import { spiedFunctions } from '../../calls/recorded-function';
import type { MockOptions, Recorder } from '../../calls/recorder';
import { MisuseError } from '../../errors/errors';
import { type AnyFunction, isFunction } from '../../reflection/functions';
import { membersOf } from '../../reflection/members';
import { findDescriptor, hasOwn, isAccessor, isOnlyLooking, type Key, quietly } from '../../reflection/properties';
import { runImplementation } from '../../reflection/run-implementation';
import { type Target, targetOf } from '../../replace/target';
import { type Layer, valueOf } from '../../slots/layers';
import { descriptorUnderLayers, propertySlot } from '../../slots/property-slot';
import { unknownName } from '../../slots/replacement-keys';
import { slotOf } from '../../slots/slot';
import { removeLayers } from '../../slots/undo';
import { printMember } from '../../values/print';
import { isAlike, type Kind, MemberTable } from '../handle/member-table';
import { standInFor } from '../members/stand-in-members';

/** Members that are layers over a real object's own, and call through until they are stubbed. */
export class SpiedMembers extends MemberTable {
    private readonly target: Target;
    private readonly layersByKey = new Map<Key, Layer[]>();

    constructor(
        object: object,
        name: string | undefined,
        options: MockOptions,
        private readonly isPrototype = false,
    ) {
        super(object, name, options);
        this.target = targetOf(object);
    }

    layers(): Layer[] {
        return [...this.layersByKey.values()].flat();
    }

    /** A layer over the spy, or what stands there once it is off, is not the spy's business. */
    override assigned(kind: Kind, key: Key): AnyFunction | undefined {
        const layer = this.layersByKey.get(key)?.[0];
        const isOverwritten = layer?.isOn && layer.above === undefined && slotOf(layer)?.place.isOverwritten?.();
        return isOverwritten ? super.assigned(kind, key) : undefined;
    }

    protected override assignableKeys(): Key[] {
        return [...this.layersByKey.keys()];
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
        if (old[0]?.isOn && isAlike(old[0].content, descriptor)) return;
        if (this.isPrototype && !(key in this.object)) {
            throw new MisuseError(
                `Can't set up ${printMember(this.name, key)} on a spy of the class: the prototype has no such member, and an instance's own field would hide it.\n` +
                    'Spy on an instance instead: Mock.spy(new Service())',
            );
        }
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
        spiedFunctions.add(real);
        // A swap or a spy under this one may come off first.
        const beneath = (): AnyFunction => {
            const layer = this.layersByKey.get(key)?.[0];
            const value = layer?.isOn && layer.content.value === recorder.fn ? layer.beneath() : real;
            return isFunction(value) ? value : real;
        };
        function callThrough(this: unknown, ...args: unknown[]): unknown {
            // Finding it uses built-in methods, and one of them may be this very spy.
            const current = isOnlyLooking() ? (real as AnyFunction) : quietly(beneath);
            return runImplementation(current, this, args, new.target as AnyFunction | undefined);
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
        const first = findDescriptor(this.object, key) ?? {};
        if (kind === 'setter' ? first.set === undefined : isAccessor(first) && first.get === undefined) return;
        // A swap or a spy under this one may come off first.
        const beneath = (): PropertyDescriptor => quietly(() => this.descriptorBeneath(key)) ?? first;
        recorder.implementation = recorder.real = function passOn(this: unknown, value: unknown): unknown {
            return kind === 'setter' ? beneath().set?.call(this, value) : valueOf(beneath(), this);
        };
    }

    /** What the property would be without the spy's layer. `undefined` where that is not on. */
    private descriptorBeneath(key: Key): PropertyDescriptor | undefined {
        const { object } = this;
        const layer = this.layersByKey.get(key)?.find(({ stack }) => stack === propertySlot(object, key));
        if (!layer?.isOn) return undefined;
        const under = layer.below?.content ?? descriptorUnderLayers(object, key);
        // One that can't be redefined holds the spy's own value.
        if (under?.configurable === false) return undefined;
        return under ?? findDescriptor(Object(Object.getPrototypeOf(object)) as object, key) ?? {};
    }
}
