import { AS_IT_IS } from '../proxy/proxied-export';
import { type ProxiedModule, proxiedModuleIn } from '../proxy/proxied-module';
import { keysOffered, standIn } from '../slots/offers';
import { propertySlot } from '../slots/property-slot';
import { removeLayers } from '../slots/undo';
import { MisuseError } from '../values/errors';
import { isFunction } from '../values/functions';
import { isOpaque, watchOf } from '../values/marks';
import { hasOwn, type Key } from '../values/properties';
import { warnOfUnknownName } from './ignored-calls';

/** `given` is the proxy of `module`, or a copy of it. */
export function registerOnProxy(module: ProxiedModule, given: object, mocks: object): void {
    if (proxiedModuleIn(mocks)?.proxy === module.proxy && hasOwn(mocks, '___moduleId')) {
        throw new MisuseError('registerMock was given the proxy as its own mock. To switch back, use reset(proxy).');
    }
    const keys = keysOffered(mocks, module, warnOfUnknownName);
    const watch = watchOf(mocks);
    const registration = (watch ? module.watchedOffers : module.plainOffers).push({ value: mocks });
    const register = (key: Key): void => {
        if (!registration.isOn || !module.has(key)) return;
        const { order } = registration;
        module.slot(key).push({ get: () => replacementIn(mocks, key) }, { order });
        // A spread copy holds a value where the proxy has a getter.
        if (holdsValue(given, key)) propertySlot(given, key).push({ get: () => module.read(key) }, { order });
    };
    keys.forEach(register);
    watch?.(register);
}

export function resetProxy(module: ProxiedModule, given: object): void {
    const onCopy = module.names().flatMap(key => propertySlot(given, key).layers());
    removeLayers([...module.layers(), ...onCopy].filter(layer => !layer.options.held));
}

function replacementIn(mocks: object, key: Key): unknown {
    return key in mocks || isOpaque(mocks) ? standIn(Reflect.get(mocks, key)) : AS_IT_IS;
}

function holdsValue(copy: object, key: Key): boolean {
    const own = Object.getOwnPropertyDescriptor(copy, key);
    return own?.configurable === true && 'value' in own && !isFunction(own.value);
}
