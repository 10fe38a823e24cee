import { currentTest, type TestRun } from '../values/current-test';
import { shared } from '../values/shared-state';

/** One replaceable place: a property, a forwarder's target, a live binding. */
export interface Place {
    /** Set where no test can drop it, as for a module's variable. Holding a layer weakly is slow, and no use there. */
    readonly isLasting?: boolean;
    /** Makes the place give `content`. The first call remembers what was there. */
    show(content: PropertyDescriptor): void;
    /** Puts back what was there. */
    showOriginal(): void;
    /** The value that was there, while it is covered. */
    readOriginal(): unknown;
    /** Whether other code has overwritten what `show` put there. */
    isOverwritten?(): boolean;
    /** Drops the remembered original, and leaves the place as it is. */
    forget?(): void;
}

export interface LayerOptions {
    /** `restoreAll` and the undo after each test leave it: its owner takes it off. */
    readonly held?: boolean;
    /** If other code has overwritten it since, taking it off restores nothing. */
    readonly yields?: boolean;
    /** Its place in time, for a layer that belongs to an earlier action. */
    readonly order?: number;
    /** It repeats another layer, in another instance of that one's module. */
    readonly isCopy?: boolean;
}

/** What a layer gives now, for a place that can hold only a value. */
export function valueOf(content: PropertyDescriptor, receiver?: unknown): unknown {
    return content.get === undefined ? content.value : content.get.call(receiver);
}

interface LayerRef {
    deref(): Layer | undefined;
}

const stack = shared('layers', () => {
    // Weak, so that a spy on an object that the test dropped goes with it. A slot keeps its own layers alive.
    const live = new Set<LayerRef>();
    return { order: 0, live, collected: new FinalizationRegistry<LayerRef>(ref => live.delete(ref)) };
});

export class Layer {
    below: Layer | undefined = undefined;
    above: Layer | undefined = undefined;
    /** Jest 28 and 29 run hooks and other tests while concurrent ones are under way, so the time alone doesn't tell. */
    readonly run: TestRun | undefined = currentTest.find();
    /** Layers that come off with this one. */
    private copies: Layer[] | undefined = undefined;
    private readonly ref: LayerRef;

    constructor(
        readonly slot: Slot,
        readonly content: PropertyDescriptor,
        readonly order: number,
        readonly options: LayerOptions,
    ) {
        this.ref = slot.place?.isLasting ? this : new WeakRef(this);
    }

    /** A layer that is held strongly is its own reference. */
    deref(): Layer {
        return this;
    }

    get isOn(): boolean {
        return stack.live.has(this.ref);
    }

    /** For its slot to call. */
    turnOn(): void {
        stack.live.add(this.ref);
        if (this.ref !== this) stack.collected.register(this, this.ref);
    }

    /** For its slot to call. False if it was off already. */
    turnOff(): boolean {
        return stack.live.delete(this.ref);
    }

    /** The value that the place would give without this layer and those above it. */
    beneath(): unknown {
        return this.below === undefined ? this.slot.place?.readOriginal() : valueOf(this.below.content);
    }

    takeAlong(copy: Layer): void {
        (this.copies ??= []).push(copy);
    }

    remove(): void {
        while (this.copies?.length) this.copies.pop()?.remove();
        this.slot.remove(this);
    }
}

/** A place's stack of layers. The newest wins, and they come off in any order. */
export class Slot {
    top: Layer | undefined = undefined;
    /** For a variable of a module, or the copies of an export: the module's record or exports, and the name. */
    address: readonly [owner: object, name: string] | undefined = undefined;

    /** Without a place, it only keeps a list in the order of time. */
    constructor(readonly place?: Place) {}

    push(content: PropertyDescriptor, options: LayerOptions = {}): Layer {
        this.giveWay();
        const layer = new Layer(this, content, options.order ?? ++stack.order, options);
        layer.below = this.top;
        while (layer.below !== undefined && layer.below.order > layer.order) {
            layer.above = layer.below;
            layer.below = layer.below.below;
        }
        if (layer.above === undefined) {
            // First, since it may throw.
            this.place?.show(content);
            this.top = layer;
        } else {
            layer.above.below = layer;
        }
        if (layer.below !== undefined) layer.below.above = layer;
        layer.turnOn();
        return layer;
    }

    remove(layer: Layer): void {
        this.giveWay();
        if (!layer.turnOff()) return;
        const { above, below } = layer;
        layer.above = layer.below = undefined;
        if (below !== undefined) below.above = above;
        if (above !== undefined) {
            above.below = below;
            return;
        }
        this.top = below;
        if (below === undefined) this.place?.showOriginal();
        else this.place?.show(below.content);
    }

    /** Newest first. */
    layers(): Layer[] {
        const layers: Layer[] = [];
        for (let layer = this.top; layer !== undefined; layer = layer.below) layers.push(layer);
        return layers;
    }

    /** Where only yielding layers were on, what overwrote them is the place's new original. */
    private giveWay(): void {
        const layers = this.top?.options.yields && this.place?.isOverwritten?.() ? this.layers() : [];
        if (layers.length === 0 || !layers.every(layer => layer.options.yields)) return;
        for (const layer of layers) layer.turnOff();
        this.top = undefined;
        this.place?.forget?.();
    }
}

/** The order of the newest layer so far. Layers pushed from now on have a higher one. */
export function newestOrder(): number {
    return stack.order;
}

export function liveLayers(): Layer[] {
    return [...stack.live].flatMap(ref => ref.deref() ?? []);
}
