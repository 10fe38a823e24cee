import { MisuseError } from '../errors/errors';
import { AS_IT_IS } from '../proxy/proxied-export';
import { type ProxiedModule, proxiedModuleIn } from '../proxy/proxied-module';
import { isFunction } from '../reflection/functions';
import { isOpaque, watchOf } from '../reflection/marks';
import { hasOwn, type Key } from '../reflection/properties';
import { propertySlot } from '../slots/property-slot';
import { keysToReplace, standIn } from '../slots/replacement-keys';
import { removeLayers } from '../slots/undo';
import { warnOfUnknownName } from './ignored-calls';

/** `given` is the proxy of `module`, or a copy of it. */
export function registerOnProxy(module: ProxiedModule, given: object, mocks: object): void {
    if (proxiedModuleIn(mocks)?.proxy === module.proxy && hasOwn(mocks, '___moduleId')) {
        throw new MisuseError('registerMock was given the proxy as its own mock. To switch back, use reset(proxy).');
    }
    const keys = keysToReplace(mocks, module, warnOfUnknownName);
    const watch = watchOf(mocks);
    const registration = (watch ? module.watchedRegistrations : module.plainRegistrations).push({ value: mocks });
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
