import { restoreAll, swap } from 'mockswap';
import { exportGetterSlots } from '../../src/slots/export-getter';

const real = () => 'real';
const fake = () => 'fake';
const createSpy = (): any => ('jasmine' in globalThis ? (globalThis as any).jasmine.createSpy() : jest.fn());

/** As a runner does where a getter gives the method. */
const showThroughGetter = (holder: object, value: unknown, key = 'run') =>
    Object.defineProperty(holder, key, { get: () => value, enumerable: true, configurable: true });

describe("the slot of an export's getter", () => {
    const getterOf = (holder: object) => Object.getOwnPropertyDescriptor(holder, 'run')!.get;

    it('is there only for a getter that can be replaced', () => {
        const holders = [
            {},
            { run: real },
            Object.defineProperty({}, 'run', { get: real }),
            showThroughGetter({}, real),
        ];
        expect(holders.map(holder => exportGetterSlots(holder, 'run').length)).toEqual([0, 0, 0, 1]);
    });

    it('has what the getter gave under its layers', () => {
        const spy = createSpy();
        const [slot] = exportGetterSlots(showThroughGetter({}, spy), 'run');
        expect(slot!.push({ value: fake }).beneath()).toBe(spy);
    });

    it("leaves a getter that other code has put there since, unless that is a new spy's", () => {
        for (const [before, since] of [
            [real, () => 'other'],
            [createSpy(), createSpy()],
        ]) {
            const holder = showThroughGetter({}, before);
            const layer = exportGetterSlots(holder, 'run')[0]!.push({ value: fake });
            const getter = getterOf(showThroughGetter(holder, since));
            layer.remove();
            expect(getterOf(holder)).toBe(getter);
        }
    });
});

describe("a runner's spy behind a getter", () => {
    it('is not put back once it has come off under a swap', () => {
        const holder: any = showThroughGetter({}, createSpy());
        const swapped = swap(holder, { run: fake });
        showThroughGetter(holder, real);
        swapped.restore();
        expect(holder.run).toBe(real);
    });

    it('is not looked for in a getter that throws', () => {
        const get = () => JSON.parse('{');
        const holder = Object.defineProperty({}, 'run', { get, configurable: true });
        const swapped = swap(holder, { run: fake });
        showThroughGetter(holder, real);
        swapped.restore();
        expect(Object.getOwnPropertyDescriptor(holder, 'run')!.get).toBe(get);
    });
});

describe('a fake that a spy may write back', () => {
    /** Leaves the property real, and gives the function that writes the fake back where no patch sees it. */
    function spyOverSwap(holder: any, key: string): () => void {
        const swapped = swap(holder, { [key]: fake });
        holder[key] = createSpy();
        swapped.restore();
        return () => void Reflect.defineProperty(holder, key, { value: fake, writable: true });
    }

    it('is still awaited after swaps of other properties', () => {
        const holder = { run: real, stop: real };
        const writeBack = spyOverSwap(holder, 'run');
        swap(holder, { stop: fake });
        swap({ run: real }, { run: fake });
        writeBack();
        restoreAll();
        expect(holder.run).toBe(real);
    });

    it('is still awaited after other values have come and gone', () => {
        const holder: any = { run: real };
        const writeBack = spyOverSwap(holder, 'run');
        Reflect.defineProperty(holder, 'run', { value: 7 });
        restoreAll();
        const other = holder.run;
        writeBack();
        restoreAll();
        expect([other, holder.run]).toEqual([7, real]);
    });

    it('leaves an accessor as it was meanwhile', () => {
        const holder = showThroughGetter({}, real);
        const before = Object.getOwnPropertyDescriptor(holder, 'run');
        spyOverSwap(holder, 'run');
        expect(Object.getOwnPropertyDescriptor(holder, 'run')).toEqual(before);
    });
});
