import { type Layer, type LayerOptions, LayerStack } from './layers';

/** One replaceable place: a property, a forwarder's target, a live binding. */
export interface Place {
    /** Set where no test can drop it, as for a module's variable. */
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

/** A place with its stack of layers. The place shows the newest. */
export class Slot extends LayerStack {
    /** For a variable of a module, or the copies of an export: the module's record or exports, and the name. */
    address: readonly [owner: object, name: string] | undefined = undefined;

    constructor(readonly place: Place) {
        super();
    }

    override get isLasting(): boolean {
        return this.place.isLasting === true;
    }

    override push(content: PropertyDescriptor, options?: LayerOptions): Layer {
        this.giveWay();
        return super.push(content, options);
    }

    override remove(layer: Layer): void {
        this.giveWay();
        super.remove(layer);
    }

    override readOriginal(): unknown {
        return this.place.readOriginal();
    }

    protected override showTop(top: Layer | undefined): void {
        if (top === undefined) this.place.showOriginal();
        else this.place.show(top.content);
    }

    /** Where only yielding layers were on, what overwrote them is the place's new original. */
    private giveWay(): void {
        const layers = this.top?.options.yields && this.place.isOverwritten?.() ? this.layers() : [];
        if (layers.length === 0 || !layers.every(layer => layer.options.yields)) return;
        for (const layer of layers) layer.turnOff();
        this.top = undefined;
        this.place.forget?.();
    }
}

/** The slot that a layer is on, unless it replaces nothing. */
export function slotOf({ stack }: Layer): Slot | undefined {
    return 'place' in stack ? (stack as Slot) : undefined;
}
