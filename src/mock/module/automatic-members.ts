import { createRecorder } from '../../calls/recorded-function';
import type { Recorder } from '../../calls/recorder';
import type { Members, Shape } from '../../contract/mocked-file';
import type { AnyFunction } from '../../reflection/functions';
import { isProbed } from '../../reflection/probed-names';
import type { Key } from '../../reflection/properties';
import { printMember } from '../../values/print';

/** What frameworks read from a component. No package exports one of these, so none is made up anywhere. */
const PROBED_ON_COMPONENTS: readonly Key[] = [
    // React.
    'isReactComponent',
    'isPureReactComponent',
    'displayName',
    'defaultProps',
    'getDefaultProps',
    'propTypes',
    'contextType',
    'contextTypes',
    'childContextTypes',
    'getDerivedStateFromProps',
    'getDerivedStateFromError',
    // Angular.
    'ctorParameters',
    'propDecorators',
    // Vue.
    'emits',
    'inheritAttrs',
];

/** What runners and frameworks read from a function or its prototype, to find out what kind it is. */
const PROBED_ON_FUNCTIONS = new Set<Key>([
    // Jest takes a function that has `calls` for a spy of Jasmine's, and Jasmine one that has `and`.
    'calls',
    'and',
    'PropTypes',
]);

/** What is read from an export that is handed to a framework. Further in, these are ordinary names. */
const PROBED_ON_EXPORTS = new Set<Key>([
    ...PROBED_ON_FUNCTIONS,
    // NestJS takes a class that has one of these for a custom provider, a dynamic module or a forward reference.
    'provide',
    'module',
    'forwardRef',
    // Vue.
    'props',
    'extends',
    'mixins',
]);

/** React complains of a function component whose prototype has `render`. */
const PROBED_WHERE_NO_CLASS = new Set<Key>([...PROBED_ON_FUNCTIONS, 'render']);

/** Tools keep their own marks under names that start with two underscores. */
export function canBeMadeUp(key: Key): boolean {
    return !isProbed(key) && !(key as string).startsWith('__') && !PROBED_ON_COMPONENTS.includes(key);
}

export function defineMember(holder: object, key: Key, value: unknown): void {
    Reflect.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Makes the automatic members of one mocked module, and keeps the list of their recorded functions. */
export class AutomaticMembers {
    readonly recorders: Recorder[] = [];

    /** A constant's value, or else a recorded function. */
    createExport(name: string, shape?: Shape): unknown {
        return this.create(name, shape, PROBED_ON_EXPORTS);
    }

    private create(name: string, shape: Shape = { kind: 'other' }, probed = PROBED_ON_FUNCTIONS): unknown {
        switch (shape.kind) {
            case 'primitive':
                return shape.value;
            case 'number':
                return Number(shape.text);
            case 'bigint':
                return BigInt(shape.digits);
            case 'regexp':
                return new RegExp(shape.pattern, shape.flags);
            case 'array':
                return shape.items.map((item, at) => this.create(`${name}[${at}]`, item));
            case 'object':
                return this.fill({}, name, shape.members);
            default:
                return this.createFunction(name, shape, probed);
        }
    }

    private createFunction(
        name: string,
        shape: Extract<Shape, { kind: 'async' | 'other' }>,
        probed: Set<Key>,
    ): AnyFunction {
        const recorder = createRecorder(name, 'called');
        const { fn } = recorder;
        const known = shape.kind === 'other' ? shape : undefined;
        recorder.isAsync = shape.kind === 'async';
        recorder.fn = this.makingUp(fn, name, probed);
        Object.defineProperty(fn, 'name', { value: name.slice(name.lastIndexOf('.') + 1) });
        const prototype = Object.defineProperty({}, 'constructor', {
            value: recorder.fn,
            writable: true,
            configurable: true,
        });
        const onPrototype = known === undefined || known.isNoClass ? PROBED_WHERE_NO_CLASS : PROBED_ON_FUNCTIONS;
        this.fill(prototype, `${name}.prototype`, known?.prototype);
        fn.prototype = this.makingUp(prototype, `${name}.prototype`, onPrototype);
        this.fill(fn, name, known?.members);
        this.recorders.push(recorder);
        return recorder.fn;
    }

    private fill(holder: object, name: string, members: Members = []): object {
        for (const [key, shape] of members) defineMember(holder, key, this.create(printMember(name, key), shape));
        return holder;
    }

    /** A member appears on `holder` when it is first read, also through a subclass or an instance. */
    private makingUp<T extends object>(holder: T, name: string, probed: Set<Key>): T {
        return new Proxy(holder, {
            get: (_, key, receiver): unknown => {
                if (!(key in holder) && canBeMadeUp(key) && !probed.has(key)) {
                    // Listing doesn't see it, so that what was merely read doesn't show in a copy or a `for…in`.
                    const value = this.create(printMember(name, key));
                    Reflect.defineProperty(holder, key, { value, writable: true, configurable: true });
                }
                return Reflect.get(holder, key, receiver);
            },
        });
    }
}
