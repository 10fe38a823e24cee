import 'mockswap/patch';

const get = () => 1;
const isConfigurable = (target: object, descriptor: PropertyDescriptor, key: PropertyKey = 'a') =>
    Object.getOwnPropertyDescriptor(Object.defineProperty(target, key, descriptor), key)!.configurable;
const namespace = () => Object.defineProperty({}, Symbol.toStringTag, { value: 'Module' });

describe('the export patch', () => {
    it('lets a getter on a compiled module be redefined', () => {
        expect(
            isConfigurable(Object.defineProperty({}, '__esModule', { value: true }), { enumerable: true, get }),
        ).toBe(true);
        expect(isConfigurable(namespace(), { enumerable: true, get })).toBe(true);
    });

    it('does so before the module is marked, as esbuild and webpack 4 need', () => {
        expect(isConfigurable({}, { enumerable: true, get })).toBe(true);
    });

    it("lets webpack's constants be redefined", () => {
        expect(isConfigurable(namespace(), { enumerable: true, value: 1 })).toBe(true);
    });

    const others: Record<string, () => boolean | undefined> = {
        'a value': () => isConfigurable({}, { enumerable: true, value: 1 }),
        'a hidden getter': () => isConfigurable({}, { get }),
        'a getter with a setter': () => isConfigurable({}, { enumerable: true, get, set() {} }),
        'a getter that asks to be fixed': () => isConfigurable({}, { enumerable: true, get, configurable: false }),
        'a getter under a symbol': () => isConfigurable({}, { enumerable: true, get }, Symbol()),
        'a getter on an instance': () => isConfigurable(new (class {})(), { enumerable: true, get }),
        'a getter on a prototype': () => isConfigurable(class {}.prototype, { enumerable: true, get }),
        'a getter on a class': () => isConfigurable(class {}, { enumerable: true, get }),
    };
    for (const [shape, define] of Object.entries(others))
        it(`leaves ${shape} fixed`, () => expect(define()).toBe(false));

    it("does not change the caller's descriptor", () => {
        const descriptor = { enumerable: true, get };
        Object.defineProperty({}, 'a', descriptor);
        expect(Object.keys(descriptor)).toEqual(['enumerable', 'get']);
        expect(isConfigurable({}, Object.freeze(descriptor))).toBe(true);
    });

    it("sets an array's length", () => {
        expect(Object.defineProperty([1, 2, 3], 'length', { value: 1 })).toEqual([1]);
    });

    it('lets a fixed getter be defined again as it is', () => {
        const target = Object.defineProperty({}, 'a', { enumerable: true, get, configurable: false });
        expect(isConfigurable(target, { enumerable: true, get })).toBe(false);
    });

    it("keeps the language's errors", () => {
        expect(() => Object.defineProperty(null, 'a', {})).toThrow();
        expect(() => Object.defineProperty({}, 'a', undefined as any)).toThrow();
        expect(() => Object.defineProperty(Object.freeze({}), 'a', { enumerable: true, get })).toThrow();
    });

    it('looks like the function that it wraps', () => {
        expect([Object.defineProperty.name, Object.defineProperty.length]).toEqual(['defineProperty', 3]);
        expect(String(Object.defineProperty)).toContain('[native code]');
        expect(Object.keys(Object)).toEqual([]);
    });
});
