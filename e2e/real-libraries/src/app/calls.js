class Base {
    save() {
        return this;
    }
}

export class Store extends Base {
    #db;
    constructor(db) {
        super();
        this.#db = db;
    }
    users() {
        return this.#db('users');
    }
    save() {
        return super.save();
    }
}

export const call = run => run();
export const callIfThere = run => run?.();
export const tag = run => run`a${1}`;
export const callMember = gateway => gateway.cards.debit();
export const construct = Type => new Type();
export const spread = load => [...load()];
export function destructure(load) {
    const { id } = load();
    return id;
}
