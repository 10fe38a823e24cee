import { createForwarder } from '../proxy/forwarder';
import { isUsableOffer, warnOfUnknownName } from '../proxy/ignored-calls';
import { proxiedModuleOf } from '../proxy/proxied-module';
import { registerMock as registerOnProxy, reset as resetProxy } from '../proxy/proxy-module';
import { contentOf, standIn } from '../slots/offers';
import { type Layer, Slot, valueOf } from '../slots/slot';
import { removeLayers } from '../slots/undo';
import { userFacing } from '../values/errors';
import { isFunction } from '../values/functions';
import { watchOf } from '../values/marks';
import { printMember } from '../values/print';
import { isObject, quietly } from '../values/properties';
import { shared } from '../values/shared-state';
import type { Live } from './live/registry';
import { carryOut, nameMocks, planReplacements, type Step } from './plan';
import { liveModuleBehind } from './require-live-module';
import { targetOf } from './target';

/** For each transformed module, one layer for each registration, which holds the layers that it pushed. */
const registrations = shared('registrations', () => new WeakMap<object, Slot>());

function transformedModule(value: unknown): Live | undefined {
    return isObject(value) && proxiedModuleOf(value) === undefined ? liveModuleBehind(value) : undefined;
}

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

function registerOnModule({ record }: Live, given: object, mocks: object): void {
    if (!isUsableOffer(mocks, 'registerMock', 'registerMock(clock, { hour: () => 9 })')) return;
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

/**
 * Switches exports of a proxied or a transformed module, also for importers that already hold them. The newest
 * registration wins.
 *
 * @example
 * registerMock(clock, { hour: () => 9 });
 */
export const registerMock = userFacing((module: object, mocks: object): void => {
    const live = transformedModule(module);
    if (live === undefined) registerOnProxy(module, mocks);
    else registerOnModule(live, module, mocks);
}) as typeof registerOnProxy;

/**
 * Switches back what `registerMock` switched.
 *
 * @example
 * afterEach(() => reset(clock));
 */
export const reset = userFacing((module: unknown): void => {
    const live = transformedModule(module);
    if (live === undefined) return resetProxy(module);
    const made = registrations.get(live.record)?.layers() ?? [];
    removeLayers([...made, ...made.flatMap(({ content }) => content.value as Layer[])]);
}) as typeof resetProxy;
