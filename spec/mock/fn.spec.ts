import { getCalls, handleOf, isMock, Mock, when } from 'mockswap';
import { misuseOf } from '../verify/thrown';

describe('Mock.fn', () => {
    it('returns undefined, or runs its implementation with this and the arguments', () => {
        const counter = {
            base: 10,
            add: Mock.fn(function (this: { base: number }, n: number) {
                return this.base + n;
            }),
        };
        expect([Mock.fn()(), counter.add(1)]).toEqual([undefined, 11]);
    });

    it('has the name and the length of its implementation', () => {
        const add = Mock.fn(function add(_a: number, _b: number) {});
        expect([add.name, add.length, add.getMockName(), Mock.fn(() => 1).name]).toEqual(['add', 2, 'add', 'mock']);
    });

    it('makes an instance under new, whatever the implementation', () => {
        class Point {
            constructor(public x: number) {}
            double() {
                return 2 * this.x;
            }
        }
        const [Bare, OfClass, OfArrow]: any[] = [Mock.fn(), Mock.fn(Point), Mock.fn((x: number) => ({ x }))];
        expect([new Bare() instanceof Bare, new OfClass(1) instanceof Point]).toEqual([true, true]);
        expect([new OfClass(2).double(), new OfArrow(3).x]).toEqual([4, 3]);
        when(Bare).isCalled.once.thenReturn(1);
        when(Bare).isCalled.once.thenBehaveLike(Point as any);
        expect([new Bare() instanceof Bare, new Bare(2).double()]).toEqual([true, 4]);
    });

    it('records what new made as this', () => {
        const Point = Mock.fn(class {});
        const point = new Point();
        expect(getCalls(Point)[0]!.thisValue).toBe(point);
    });

    it('needs a function', () => {
        expect(misuseOf(() => Mock.fn(9 as any))).toContain('Mock.fn needs a function, but got 9.');
    });
});

describe('isMock and handleOf', () => {
    class Mailer {
        send() {}
    }

    it('know every kind of mock', () => {
        for (const handle of [
            Mock.create<any>(),
            Mock.auto(),
            Mock.of(Mailer),
            Mock.of(() => 1),
            Mock.spy(new Mailer()),
        ]) {
            expect([isMock(handle.mock), handleOf(handle.mock) === (handle as unknown)]).toEqual([true, true]);
        }
        expect(isMock(Mock.fn())).toBe(true);
    });

    it("find a class's handle from its stand-in and its instances", () => {
        const mailer = Mock.of(Mailer);
        expect(handleOf(mailer.mockConstructor)).toBe(mailer);
        expect<unknown>(handleOf(new mailer.mockConstructor())).toBe(mailer);
    });

    it('know a spied object only while a spy is on it, the newest first', () => {
        const mailer = new Mailer();
        const [older, newer] = [Mock.spy(mailer), Mock.spy(mailer)];
        expect(handleOf(mailer)).toBe(newer);
        newer.restore();
        expect(handleOf(mailer)).toBe(older);
        older.restore();
        expect(isMock(mailer)).toBe(false);
    });

    it('take nothing else for a mock', () => {
        expect([undefined, null, 1, {}, () => 1, Mailer].filter(isMock)).toEqual([]);
        expect(misuseOf(() => handleOf({}))).toContain('handleOf needs a mock, but got {}.');
        expect(misuseOf(() => handleOf(Mock.fn()))).toContain('A single function has no handle');
    });
});
