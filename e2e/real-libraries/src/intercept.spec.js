import { intercept, Mock, verifyThat } from 'mockswap';
import { describe, expect, it } from 'vitest';
import * as calls from './app/calls.js';

describe.each([false, true])('a file under intercept, with its calls caught: %s', isCaught => {
    const catchCalls = (owner, callee) => (isCaught ? intercept(calls, owner, callee) : undefined);

    it('reads nothing of a private field that it calls', () => {
        catchCalls('Store.users', 'this.#db');
        const db = Mock.chain();
        const store = new calls.Store(db.mock);
        store.users();
        expect(db.chains).toEqual([[{ args: ['users'] }]]);
        expect(db.mock.mock.contexts).toEqual([store]);
    });

    it('gives each callee the `this` that it would have had', () => {
        const spies = [catchCalls('call', 'run'), catchCalls('tag', 'run'), catchCalls('Store.save', 'super.save')];
        function self() {
            return this;
        }
        const store = new calls.Store();
        expect([calls.call(self), calls.callIfThere(self), calls.tag(self)]).toEqual([undefined, undefined, undefined]);
        expect(calls.callIfThere(null)).toBeUndefined();
        expect(store.save()).toBe(store);
        if (isCaught) for (const spy of spies) verifyThat(spy).wasCalledOnce();
    });

    it.each([
        ['call', 'run', () => calls.call(1), 'run is not a function'],
        [
            'callMember',
            'gateway.cards.debit',
            () => calls.callMember({ cards: {} }),
            'gateway.cards.debit is not a function',
        ],
        ['Store.users', 'this.#db', () => new calls.Store().users(), 'this.db is not a function'],
        ['construct', 'Type', () => calls.construct(1), 'Type is not a constructor'],
        ['spread', 'load', () => calls.spread(() => 1), 'load is not a function or its return value is not iterable'],
        ['destructure', 'load', () => calls.destructure(() => undefined), 'load(...)'],
    ])("throws a TypeError in the user's names, in %s", (owner, callee, run, text) => {
        catchCalls(owner, callee);
        expect(run).toThrow(TypeError);
        expect(run).toThrow(text);
        expect(run).not.toThrow('$ms');
    });
});
