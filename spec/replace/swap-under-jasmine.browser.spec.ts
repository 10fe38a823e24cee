import { swap } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe("a swap and Jasmine's spy, where Jasmine's comes off last or first", () => {
    const real = () => 'real';
    const [spiedFirst, swappedFirst] = [{ run: real }, { run: real }];

    it('stack in either order', () => {
        spyOn(spiedFirst, 'run').and.returnValue('spy');
        swap(spiedFirst, { run: () => 'fake' });
        const swapped = swap(swappedFirst, { run: () => 'fake' });
        spyOn(swappedFirst, 'run').and.returnValue('spy');
        expect([spiedFirst.run(), swappedFirst.run()]).toEqual(['fake', 'spy']);
        swapped.restore();
    });

    afterAll(() => expect([spiedFirst.run, swappedFirst.run]).toEqual([real, real]));
});

describe("a swap on the page's location", () => {
    it('names intercept, whichever part it is on', () => {
        for (const attempt of [
            () => swap(window.location, { reload() {} }),
            () => swap(window, { location: {} as any }),
            () => swap(document, { location: {} as any }),
        ]) {
            expect(misuseOf(attempt)).toContain("intercept(module, 'functionName', 'window.location.reload')");
        }
    });
});
