import { getCalls, Mock } from 'mockswap';

function copyOf<T>(value: T): T {
    const fn = Mock.fn(undefined, { snapshotArgs: true });
    fn(value);
    return getCalls(fn)[0]!.args[0];
}

describe('a copy of an argument', () => {
    it('keeps the position of a pattern', () => {
        const pattern = Object.assign(/a/g, { lastIndex: 2 });
        const copy = copyOf(pattern);
        pattern.lastIndex = 0;
        expect(copy.lastIndex).toBe(2);
    });

    it('is of an object whose tag only ends or starts like that of a URL', () => {
        for (const tag of ['MyURL', 'URLPart']) {
            const value = Object.assign(Object.create({ [Symbol.toStringTag]: tag }), { flags: 'g', size: 1 });
            const copy = copyOf(value);
            value.size = 2;
            expect(copy.size).toBe(1);
        }
    });

    it('is the value itself, where that has a tag of its own, or is a mock', () => {
        for (const value of [{ [Symbol.toStringTag]: 'Module', size: 1 }, Mock.auto().mock])
            expect(copyOf(value) === value).toBe(true);
    });

    it('is of an object whose own tag is the ordinary one', () => {
        const value = { [Symbol.toStringTag]: 'Object' };
        expect(copyOf(value) === value).toBe(false);
    });
});
