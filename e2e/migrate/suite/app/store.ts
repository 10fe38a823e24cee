export class Store {
    readonly name = 'real';

    load(key: string): string {
        throw new Error(`No store for ${key}`);
    }
}

export const stores = ['first'];
export const shared = new Store();
