import { createRecorder } from '../../calls/recorded-function';
import type { MockOptions, Recorder } from '../../calls/recorder';
import type { AnyFunction } from '../../reflection/functions';
import { defineHidden, isObject } from '../../reflection/properties';

/** Makes the instance for one `new`. `newTarget` is the mock's class, or a subclass of it. */
export type Instantiate = (newTarget: AnyFunction, args: unknown[]) => object;

function isOrInherits(value: unknown, prototype: object): boolean {
    return value === prototype || Object.prototype.isPrototypeOf.call(prototype, value as object);
}

/** The recorded function that stands in for a class. Its prototype is the mock, so instances have the mock's members. */
export function createMockClass(mock: object, options: MockOptions, instantiate?: Instantiate): Recorder {
    const recorder = createRecorder(options.name ?? 'the mocked class', 'constructed', options);
    const type = recorder.fn;
    type.prototype = mock;
    Object.defineProperty(type, 'name', { value: options.name ?? 'MockConstructor' });
    defineHidden(type, Symbol.hasInstance, function (this: AnyFunction, value: unknown): boolean {
        return (
            isObject(value) &&
            isOrInherits(value, this.prototype as object) &&
            (this === type || value !== this.prototype)
        );
    });
    recorder.implementation = function construct(this: unknown, ...args: unknown[]): unknown {
        const newTarget = new.target as AnyFunction | undefined;
        // A subclass compiled to ES5 calls its parent without `new`.
        if (newTarget === undefined && isObject(this) && isOrInherits(this, mock)) return this;
        if (instantiate !== undefined) return instantiate(newTarget ?? type, args);
        return newTarget === undefined || newTarget.prototype === mock ? mock : this;
    };
    return recorder;
}
