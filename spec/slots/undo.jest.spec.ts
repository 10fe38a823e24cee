import fs from 'node:fs';
import { Mock, swap } from 'mockswap';
import { realProcess } from '../../src/environment/host';
import { areOriginalsBack, coveredProperties, withFakes, withOriginals } from '../../src/environment/host-originals';
import { builtinNameOf, isUsedByLoaders } from '../../src/slots/builtins';
import { LayerStack, newestOrder, onUndo } from '../../src/slots/layers';
import { obstacleTo, propertySlot } from '../../src/slots/property-slot';
import { Slot } from '../../src/slots/slot';
import { fileEnded, isInTest, keepForFile, testEnded, testStarted, undoNewerThan } from '../../src/slots/undo';
import { currentTest } from '../../src/state/current-test';

describe("a runner entry's undo", () => {
    const clock = { hour: 15, minute: 30 };

    it('takes off what is newer than a point in time', () => {
        swap(clock, { hour: 9 });
        const order = newestOrder();
        swap(clock, { minute: 0 });
        undoNewerThan(order);
        expect(clock).toEqual({ hour: 9, minute: 30 });
    });

    it("takes off a held layer too, at the file's end", () => {
        propertySlot(clock, 'hour').push({ value: 9 }, { held: true });
        fileEnded();
        expect(clock.hour).toBe(15);
    });

    it("keeps what is marked as the file's past the test's end", () => {
        swap(clock, { hour: 9 });
        const order = newestOrder();
        const kept = swap(clock, { minute: 0 });
        keepForFile(order);
        testEnded();
        const [seen, wasInTest] = [{ ...clock }, isInTest()];
        testEnded();
        testStarted();
        kept.restore();
        expect([seen, wasInTest, isInTest()]).toEqual([{ hour: 15, minute: 0 }, false, true]);
    });

    it("takes off only an ordinary test's own, while another test runs", () => {
        const { find } = currentTest;
        const swapIn = (run: { name: string } | undefined, replacements: object) => {
            currentTest.find = () => run;
            const swapped = swap(clock, replacements);
            currentTest.find = find;
            return swapped;
        };
        const ordinary = { name: 'ordinary' };
        testStarted();
        swapIn(ordinary, { hour: 9 });
        swapIn({ name: 'concurrent' }, { minute: 0 });
        testEnded(ordinary);
        expect(clock).toEqual({ hour: 15, minute: 0 });

        testStarted();
        const outside = swapIn(undefined, { hour: 8 });
        testEnded();
        expect(clock.hour).toBe(8);
        outside.restore();
    });
});

describe('a layer', () => {
    const place = { show() {}, showOriginal() {}, readOriginal() {} };

    it('is held strongly only where no test can drop its place', () => {
        const stacks = [
            onUndo(() => {}).stack,
            new Slot({ ...place, isLasting: true }),
            new Slot(place),
            new LayerStack(),
        ];
        expect(stacks.map(stack => stack.isLasting)).toEqual([true, true, false, false]);
    });

    it('goes above an earlier one of the same time', () => {
        const stack = new LayerStack();
        const layers = [1, 2].map(value => stack.push({ value }, { order: 1 }));
        expect(stack.top!.content.value).toBe(2);
        for (const layer of layers) layer.remove();
    });

    it('may yield on a place that can not tell whether it was overwritten', () => {
        const slot = new Slot(place);
        slot.push({}, { yields: true }).remove();
        expect(slot.top).toBeUndefined();
    });
});

describe('a swap on what loaders use', () => {
    it('is one on a builtin', () => {
        expect([fs, realProcess()!, console, {}].map(builtinNameOf)).toEqual(['fs', 'process', 'console', undefined]);
        expect([fs, {}].map(isUsedByLoaders)).toEqual([true, false]);
    });

    it('is lifted for a loader, until it is undone', () => {
        const { mkdirSync: real } = fs;
        const [first, second, before] = [Mock.fn(), Mock.fn(), coveredProperties().size];
        const other = { run: real };
        const swaps = [first, second].map(mkdirSync => swap(fs, { mkdirSync }));
        swap(other, { run: first });
        expect(withOriginals(() => [fs.mkdirSync, other.run])).toEqual([real, first]);
        expect(coveredProperties().size).toBe(before + 1);
        for (const swapped of swaps) swapped.restore();
        expect(coveredProperties().size).toBe(before);
    });

    it("stays lifted for a loader inside a loader, and may be made by the user's code that one runs", () => {
        const { mkdirSync: real, rmSync } = fs;
        const fake = Mock.fn();
        expect(withOriginals(areOriginalsBack)).toBe(false);
        swap(fs, { mkdirSync: fake });
        const seen = withOriginals(() => {
            withOriginals(() => {});
            const inLoader = [areOriginalsBack(), fs.mkdirSync];
            const inUsersCode = withFakes(() => (swap(fs, { rmSync: fake }), areOriginalsBack()));
            return [...inLoader, inUsersCode, fs.rmSync];
        });
        expect(seen).toEqual([true, real, false, rmSync]);
        expect([areOriginalsBack(), fs.rmSync, withFakes(() => fs.mkdirSync)]).toEqual([false, fake, fake]);
    });

    it('is passed over where the property was deleted since', () => {
        swap(fs, { mkdirSync: Mock.fn() });
        delete (fs as any).mkdirSync;
        expect(withOriginals(() => 'mkdirSync' in fs)).toBe(false);
    });
});

describe('a property that can only be assigned', () => {
    it('has no obstacle', () => {
        expect(obstacleTo(Object.defineProperty({}, 'hour', { get() {}, set() {} }), 'hour')).toBeUndefined();
    });

    it('has the value from before under its layers, and is never taken for overwritten', () => {
        let stored = 15;
        const slot = propertySlot(
            Object.defineProperty({}, 'hour', { get: () => stored, set: value => (stored = value) }),
            'hour',
        );
        const layer = slot.push({ value: 9 });
        expect([stored, layer.beneath(), slot.place.isOverwritten!()]).toEqual([9, 15, false]);
    });

    it('is not one that can be redefined too', () => {
        const target = Object.defineProperty({}, 'hour', { get: () => 15, set() {}, configurable: true });
        const slot = propertySlot(target, 'hour');
        const layer = slot.push({ value: 9 });
        Object.assign(target, { hour: 8 });
        expect([layer.beneath(), slot.place.isOverwritten!()]).toEqual([15, true]);
    });
});
