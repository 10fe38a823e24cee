// e2e/fake also compiles this file. Only a standard decorator may go on a private name.
import { when } from 'mockswap';
import { Fake } from 'mockswap/fake';

describe('@Fake and private names', () => {
    class Vault {
        #secret = 'real';
        @Fake(() => 'method') #open(): string {
            return this.#secret;
        }
        @Fake(() => 'getter') get #code(): string {
            return this.#secret;
        }
        @Fake(() => 'public') reveal(): string {
            return this.#secret;
        }
        inside() {
            return [this.#open(), this.#code];
        }
    }

    it('fakes a private member', () => {
        expect(new Vault().inside()).toEqual(['method', 'getter']);
    });

    it('lets the real method read private state', () => {
        const vault = new Vault();
        when(vault.reveal).isCalled.thenPreserve();
        expect(vault.reveal()).toBe('real');
    });
});
