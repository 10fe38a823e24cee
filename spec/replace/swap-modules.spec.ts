import { Mock, swap } from 'mockswap';
import { misuseOf } from '../misuse-of';
import * as barrel from './app/barrel';
import * as clock from './app/clock';
import { report, viaBarrel } from './app/report';

describe("swap on a module as the host's compiler left it", () => {
    it('shows the fake to an importer that was loaded before, and then the original', () => {
        const swapped = swap(clock, { hour: () => 9 });
        expect(report()).toBe('Monday 9 UTC 100');
        swapped.restore();
        expect(report()).toBe('Monday 15 UTC 100');
    });

    it('replaces a constant, a class and the default export', () => {
        swap(clock, {
            ZONE: 'CET',
            default: () => 'Friday',
            Timer: class {
                elapsed = () => 1;
            },
        });
        expect(report()).toBe('Friday 15 CET 1');
    });

    it('takes a handle for its class', () => {
        const timer = Mock.create<clock.Timer>();
        timer.setupFunction('elapsed', () => 2);
        swap(clock, { Timer: timer });
        expect(report()).toBe('Monday 15 UTC 2');
    });

    it("reaches a barrel's importers from the barrel", () => {
        swap(barrel, { hour: () => 9 });
        expect(viaBarrel()).toBe(9);
    });

    it("reaches a barrel's importers from the defining module", () => {
        swap(clock, { hour: () => 9 });
        expect(viaBarrel()).toBe(9);
    });

    it('leaves the module as it was, descriptor for descriptor', () => {
        const before = Object.getOwnPropertyDescriptors(clock);
        swap(clock, { hour: () => 9, ZONE: undefined }).restore();
        expect(Object.getOwnPropertyDescriptors(clock)).toEqual(before);
    });

    it('takes a spread of the module with one export changed', () => {
        swap(clock, { ...clock, hour: () => 9 });
        expect(report()).toBe('Monday 9 UTC 100');
    });

    it('suggests the nearest name for one that is not exported, and replaces nothing', () => {
        expect(misuseOf(() => swap(clock, { ZONE: 'CET', huor: () => 9 } as any))).toBe(
            "The module has no export named 'huor'. Did you mean 'hour'?",
        );
        expect(report()).toBe('Monday 15 UTC 100');
    });

    it('does not take what every object inherits for an export', () => {
        expect(misuseOf(() => swap(clock, { toString: () => '' } as any))).toContain("no export named 'toString'");
    });
});
