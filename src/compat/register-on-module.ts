import { createForwarder } from '../proxy/forwarder';
import { isFunction } from '../reflection/functions';
import { watchOf } from '../reflection/marks';
import { quietly } from '../reflection/properties';
import type { Live } from '../replace/live/registry';
import { carryOut, nameMocks, planReplacements, type Change } from '../replace/plan';
import { targetOf } from '../replace/target';
import { type Layer, LayerStack, valueOf } from '../slots/layers';
import { contentOf, standIn } from '../slots/replacement-keys';
import { removeLayers } from '../slots/undo';
import { shared } from '../state/shared-state';
import { printMember } from '../values/print';
import { warnOfUnknownName } from './ignored-calls';

/** For each transformed module, one layer for each registration, which holds the layers that it pushed. */
const registrations = shared('registrations', () => new WeakMap<object, LayerStack>());

/** A registered function is looked up at each call, as on a proxy. */
function readAtCallTime(change: Change, mocks: object): Change {
    const { key, target } = change;
    if (!isFunction(quietly(() => valueOf(change.content)))) return change;
    const original = target.read(key);
    const value = createForwarder(
        printMember(undefined, key),
        () => standIn(Reflect.get(mocks, key)),
        () => original,
    );
    return { ...change, content: { value } };
}

export function registerOnModule({ record }: Live, given: object, mocks: object): void {
    const plan = planReplacements('registerMock', given, mocks, warnOfUnknownName);
    const layers = carryOut(plan.map(change => readAtCallTime(change, mocks)));
    nameMocks(plan);
    const stack = registrations.get(record) ?? new LayerStack();
    registrations.set(record, stack);
    const registration = stack.push({ value: layers });
    const target = targetOf(given);
    watchOf(mocks)?.(key => {
        if (!registration.isOn || !target.has(key)) return;
        const change = { given, target, key, slots: target.slots(key), content: contentOf(mocks, key) };
        layers.push(...carryOut([readAtCallTime(change, mocks)], { order: registration.order }));
    });
}

export function resetModule({ record }: Live): void {
    const made = registrations.get(record)?.layers() ?? [];
    removeLayers([...made, ...made.flatMap(({ content }) => content.value as Layer[])]);
}
