import { handleOf } from 'mockswap';
import { Fake } from 'mockswap/fake';

describe('an instance under @Fake', () => {
    class Users {
        @Fake(
            function (this: Users) {
                return this;
            },
            { cached: true, maxAge: 60_000 },
        )
        find(_: unknown): Users {
            return this;
        }
        @Fake(() => 'ada', { cached: true }) get owner(): string {
            return 'real';
        }
    }

    it('is collected with its history, its cache and its handle', async () => {
        const dropped = [1, 2].map(() => {
            const users = new Users();
            handleOf(users.find({ users, owner: users.owner }));
            return new WeakRef(users);
        });
        await new Promise(resolve => setTimeout(resolve));
        gc!();
        expect(dropped.map(reference => reference.deref() === undefined)).toEqual([true, true]);
    });
});
