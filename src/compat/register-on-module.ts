import { createForwarder } from '../proxy/forwarder';
import type { Live } from '../replace/live/registry';
import { carryOut, nameMocks, planReplacements, type Step } from '../replace/plan';
import { targetOf } from '../replace/target';
import { contentOf, standIn } from '../slots/offers';
import { type Layer, Slot, valueOf } from '../slots/slot';
import { removeLayers } from '../slots/undo';
import { isFunction } from '../values/functions';
import { watchOf } from '../values/marks';
import { printMember } from '../values/print';
import { quietly } from '../values/properties';
import { shared } from '../values/shared-state';
import { warnOfUnknownName } from './ignored-calls';

/** For each transformed module, one layer for each registration, which holds the layers that it pushed. */
const registrations = shared('registrations', () => new WeakMap<object, Slot>());

/** A registered function is looked up at each call, as on a proxy. */
function readAtCallTime(step: Step, mocks: object): Step {
    const { key, target } = step;
    if (!isFunction(quietly(() => valueOf(step.content)))) return step;
    const original = target.read(key);
    const value = createForwarder(
        printMember(undefined, key),
        () => standIn(Reflect.get(mocks, key)),
        () => original,
    );
    return { ...step, content: { value } };
}

export function registerOnModule({ record }: Live, given: object, mocks: object): void {
    const plan = planReplacements('registerMock', given, mocks, warnOfUnknownName);
    const layers = carryOut(plan.map(step => readAtCallTime(step, mocks)));
    nameMocks(plan);
    const slot = registrations.get(record) ?? new Slot();
    registrations.set(record, slot);
    const registration = slot.push({ value: layers });
    const target = targetOf(given);
    watchOf(mocks)?.(key => {
        if (!registration.isOn || !target.has(key)) return;
        const step = { given, target, key, slots: target.slots(key), content: contentOf(mocks, key) };
        layers.push(...carryOut([readAtCallTime(step, mocks)], { order: registration.order }));
    });
}

export function resetModule({ record }: Live): void {
    const made = registrations.get(record)?.layers() ?? [];
    removeLayers([...made, ...made.flatMap(({ content }) => content.value as Layer[])]);
}
