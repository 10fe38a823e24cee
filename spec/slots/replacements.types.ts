import { m, Mock, proxyModule, registerMock, replaceProperties, type Replacements, swap } from 'mockswap';

declare class Store {
    private rows;
    static open(): Store;
    constructor(path: string);
    find(id: number): string;
}

declare const shop: {
    readonly VAT: 20;
    readonly NAME: 'shop';
    readonly DEBUG: false;
    readonly LIMITS: { readonly items: 5 };
    mode: 'on' | 'off';
    price(id: number): number;
    first<T>(items: T[]): T;
    read(path: string): Uint8Array;
    read(path: string, encoding: string): string;
    Store: typeof Store;
    store: Store;
};

swap(shop, { VAT: 7, NAME: 'other', DEBUG: true, LIMITS: { items: 1 }, mode: 'off' });
swap(shop, { price: id => id * 2, first: items => items[0]! });
swap(shop, { VAT: 7, price: id => id * 2 });
swap(shop, { price: Mock.fn(), read: () => 'text' });
swap(shop, {
    Store: class {
        find = (id: number) => String(id);
    },
});
swap(shop, { Store: Mock.create<Store>() });
swap(shop, { Store: Mock.create<Store, typeof Store>().mockConstructor });
swap(shop, { price: m.unsafe(null) });
swap(shop, m.unsafe({ anything: 1 }));
swap(process.env, { HOME: '/', UNSET: undefined });
registerMock(proxyModule(shop), { VAT: 7, Store: Mock.create<Store>() });
replaceProperties(shop, { VAT: 7 });
export const kept: Replacements<typeof shop> = { VAT: 7 };

// @ts-expect-error no such export
swap(shop, { prize: () => 1 });
// @ts-expect-error a wrong result
swap(shop, { price: () => 'free' });
// @ts-expect-error a wrong parameter
swap(shop, { price: (id: string) => id.length });
// @ts-expect-error a literal widens only to its own type
swap(shop, { VAT: '7' });
// @ts-expect-error a union does not widen
swap(shop, { mode: 'auto' });
// @ts-expect-error no overload returns this
swap(shop, { read: () => 1 });
// @ts-expect-error the class lacks a public member
swap(shop, { Store: class {} });
// @ts-expect-error a handle of another type
swap(shop, { Store: Mock.create<Date>() });
// @ts-expect-error null needs m.unsafe
swap(shop, { price: null });
// @ts-expect-error a path is no module
swap('./shop', {});
// @ts-expect-error no such export
registerMock(shop, { prize: () => 1 });
// @ts-expect-error a wrong result
replaceProperties(shop, { price: () => 'free' });

declare const files: {
    list(path: string): string[];
    list(path: string, kind: 'bytes'): Uint8Array[];
    list(path: string, kind: 'sizes'): number[];
    exit(code: number): never;
};
swap(files, { list: () => ['a'], exit: Mock.fn() });
// @ts-expect-error no overload returns this
swap(files, { list: () => [true] });
