import { currentTest, type TestRun } from '../state/current-test';
import { shared } from '../state/shared-state';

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

const all = shared('layers', () => {
    // Weak, so that a spy on an object that the test dropped goes with it. A stack keeps its own layers alive.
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
        readonly stack: LayerStack,
        readonly content: PropertyDescriptor,
        readonly order: number,
        readonly options: LayerOptions,
    ) {
        this.ref = stack.isLasting ? this : new WeakRef(this);
    }

    /** A layer that is held strongly is its own reference. */
    deref(): Layer {
        return this;
    }

    get isOn(): boolean {
        return all.live.has(this.ref);
    }

    /** For its stack to call. */
    turnOn(): void {
        all.live.add(this.ref);
        if (this.ref !== this) all.collected.register(this, this.ref);
    }

    /** For its stack to call. False if it was off already. */
    turnOff(): boolean {
        return all.live.delete(this.ref);
    }

    /** The value that the place would give without this layer and those above it. */
    beneath(): unknown {
        return this.below === undefined ? this.stack.readOriginal() : valueOf(this.below.content);
    }

    takeAlong(copy: Layer): void {
        (this.copies ??= []).push(copy);
    }

    remove(): void {
        while (this.copies?.length) this.copies.pop()?.remove();
        this.stack.remove(this);
    }
}

/** Layers in the order of time. They come off in any order, and the undo after a test takes off that test's. */
export class LayerStack {
    top: Layer | undefined = undefined;

    /** No test can drop what this stack belongs to. Holding a layer weakly is slow, and of no use then. */
    get isLasting(): boolean {
        return false;
    }

    push(content: PropertyDescriptor, options: LayerOptions = {}): Layer {
        const layer = new Layer(this, content, options.order ?? ++all.order, options);
        layer.below = this.top;
        while (layer.below !== undefined && layer.below.order > layer.order) {
            layer.above = layer.below;
            layer.below = layer.below.below;
        }
        if (layer.above === undefined) {
            // First, since it may throw.
            this.showTop(layer);
            this.top = layer;
        } else {
            layer.above.below = layer;
        }
        if (layer.below !== undefined) layer.below.above = layer;
        layer.turnOn();
        return layer;
    }

    remove(layer: Layer): void {
        if (!layer.turnOff()) return;
        const { above, below } = layer;
        layer.above = layer.below = undefined;
        if (below !== undefined) below.above = above;
        if (above !== undefined) {
            above.below = below;
            return;
        }
        this.top = below;
        this.showTop(below);
    }

    /** Newest first. */
    layers(): Layer[] {
        const layers: Layer[] = [];
        for (let layer = this.top; layer !== undefined; layer = layer.below) layers.push(layer);
        return layers;
    }

    /** The value under all the layers. */
    readOriginal(): unknown {
        return undefined;
    }

    /** Called when another layer becomes the top one, or the last one has come off. */
    protected showTop(_top: Layer | undefined): void {}
}

class UndoListener extends LayerStack {
    constructor(private readonly listener: () => void) {
        super();
    }

    override get isLasting(): boolean {
        return true;
    }

    protected override showTop(top: Layer | undefined): void {
        if (top === undefined) this.listener();
    }
}

/** A layer that replaces nothing, and calls `listener` when it comes off. */
export function onUndo(listener: () => void, options?: LayerOptions): Layer {
    return new UndoListener(listener).push({}, options);
}

/** The order of the newest layer so far. Layers pushed from now on have a higher one. */
export function newestOrder(): number {
    return all.order;
}

export function liveLayers(): Layer[] {
    return [...all.live].flatMap(ref => ref.deref() ?? []);
}
