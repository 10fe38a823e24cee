import { DEPENDENCIES_KEY, type Dependencies } from '../../contract/live-module';
import { type AnyFunction, isFunction } from '../../reflection/functions';
import { isObject, type Key, peek } from '../../reflection/properties';
import { valueOf } from '../../slots/layers';
import type { Place, Slot } from '../../slots/slot';
import { shared } from '../../state/shared-state';
import { variableSlot } from '../live/binding-slot';
import { createView } from '../view';

// A dependency's own variables are out of reach. Instead, the transform passes each use of one in a project file through
// `read`, which gives the fake while there is one.

/** What is overridden: a dependency, by its id, or an object that can't be changed. */
type Owner = string | object;

const KEY = Symbol.for(DEPENDENCIES_KEY);

const state = shared('overrides', () => ({
    active: new Map<Owner, Map<Key, Override[]>>(),
    /** What each view stands for. */
    viewed: new WeakMap<object, object>(),
}));

/** `undefined` until a project file has used a dependency. */
export function dependencies(): Dependencies | undefined {
    return (globalThis as { [KEY]?: Dependencies })[KEY];
}

/** The module or the object that a view stands for, or else the object itself. */
export function behindView(object: object): object {
    return state.viewed.get(object) ?? object;
}

/** Says whether an importer that has this value gets the fake. */
export type Applies = (value: unknown, original: unknown) => boolean;

class Override implements Place {
    readonly isLasting = true;
    content: PropertyDescriptor | undefined = undefined;
    private original: unknown = undefined;

    constructor(
        private readonly owner: Owner,
        private readonly key: Key,
        private readonly readReal: () => unknown,
        private readonly applies: Applies,
    ) {}

    show(content: PropertyDescriptor): void {
        if (this.content === undefined) {
            this.original = this.readReal();
            const byKey = state.active.get(this.owner) ?? new Map<Key, Override[]>();
            state.active.set(this.owner, byKey.set(this.key, [this, ...(byKey.get(this.key) ?? [])]));
            (dependencies() as Dependencies).read = read;
        }
        this.content = content;
    }

    showOriginal(): void {
        const byKey = state.active.get(this.owner) as Map<Key, Override[]>;
        const others = byKey.get(this.key)?.filter(override => override !== this) ?? [];
        if (others.length > 0) byKey.set(this.key, others);
        else byKey.delete(this.key);
        if (byKey.size === 0) state.active.delete(this.owner);
        if (state.active.size === 0) (dependencies() as Dependencies).read = undefined;
        this.content = this.original = undefined;
    }

    readOriginal(): unknown {
        return this.original;
    }

    covers(value: unknown): boolean {
        return this.applies(value, this.original);
    }
}

/** The slot through which project files see another value for `key` of `owner`. `target` is what the swap was given. */
export function overrideSlot(target: object, owner: Owner, key: Key, readReal: () => unknown, applies: Applies): Slot {
    const name = `override ${typeof owner === 'string' ? owner : ''} ${String(key)}`;
    return variableSlot(target, name, () => new Override(owner, key, readReal, applies));
}

function overridden(owner: Owner, key: Key, value: unknown): unknown {
    const override = state.active
        .get(owner)
        ?.get(key)
        ?.find(one => one.covers(value));
    return override?.content === undefined ? value : valueOf(override.content);
}

/** Reads `real` through `member`. Calls go to what `callee` gives. */
function viewOf(real: object, member: (key: Key) => unknown, callee: () => unknown = () => real): object {
    const traps: ProxyHandler<object> = {
        get: (_, key) => member(key),
        getOwnPropertyDescriptor(_, key) {
            const own = Reflect.getOwnPropertyDescriptor(real, key);
            return own && { get: () => member(key), enumerable: own.enumerable, configurable: true };
        },
        apply: (_, receiver, args) => Reflect.apply(callee() as AnyFunction, receiver, args) as unknown,
        construct(_, args, newTarget) {
            const type = callee() as AnyFunction;
            return Reflect.construct(type, args, newTarget === view ? type : newTarget) as object;
        },
    };
    const view = createView(() => real, { isCallable: isFunction(real), traps });
    state.viewed.set(view, real);
    return view;
}

function withOverriddenMembers(value: unknown): unknown {
    if (!isObject(value) || !state.active.has(value)) return value;
    return viewOf(value, key => withOverriddenMembers(overridden(value, key, Reflect.get(value, key))));
}

function wholeModule(id: string, real: object): object {
    // After `module.exports = fn`, the module is its own default export.
    const isOwnDefault = isFunction(real) && peek(real, '__esModule') !== true;
    const realMember = (key: Key): unknown => (key === 'default' && isOwnDefault ? real : Reflect.get(real, key));
    const member = (key: Key): unknown => withOverriddenMembers(overridden(id, key, realMember(key)));
    const differs = (key: Key): boolean => !Object.is(member(key), realMember(key));
    const hasOverriddenObjects = [...state.active.keys()].some(owner => typeof owner !== 'string');
    if (!hasOverriddenObjects && ![...(state.active.get(id)?.keys() ?? [])].some(differs)) return real;
    if (!isOwnDefault) return viewOf(real, member);
    const ofFunction = (key: Key): unknown => {
        const fake = overridden(id, 'default', real);
        const isOnFake = fake !== real && key !== 'default' && isObject(fake) && key in fake;
        return isOnFake ? Reflect.get(fake, key) : member(key);
    };
    return viewOf(real, ofFunction, () => overridden(id, 'default', real));
}

/** What a project file gets where it uses the export `name` of a dependency, or with `*` all of it. */
function read(id: string, name: string, value: unknown): unknown {
    if (name !== '*') return withOverriddenMembers(overridden(id, name, value));
    return isObject(value) ? wholeModule(id, value) : value;
}
