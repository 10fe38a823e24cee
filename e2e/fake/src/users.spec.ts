import { faker } from '@faker-js/faker/locale/en';
import { verifyThat, when } from 'mockswap';
import { Fake, fake } from 'mockswap/fake';

const fullName = fake.using(faker, f => f.person.fullName());

class Users {
    @Fake(fake.pattern(/user_[a-z]{5}/))
    nextId(): string {
        throw new Error('There is no database.');
    }

    @Fake(fullName, { cached: true, maxAge: 60_000 })
    get owner(): string {
        throw new Error('There is no database.');
    }
}

describe('users', () => {
    it('have made-up ids and an owner', () => {
        const users = new Users();
        when(users.nextId).isCalled.once.thenReturn('first');

        expect(users.nextId()).toBe('first');
        expect(users.nextId()).toMatch(/^user_[a-z]{5}$/);
        expect(users.owner).toMatch(/^\S+ \S+/);
        expect(users.owner).toBe(users.owner);
        verifyThat(users.nextId).wasCalled(2);
    });

    it('have names that repeat by our seed, whatever else has used the faker', () => {
        fake.seed(1);
        const names = fake.many(fullName, 3)();
        fake.seed(1);
        faker.seed(99);
        faker.person.fullName();

        expect(fake.many(fullName, 3)()).toEqual(names);
        expect(new Set(names).size).toBe(3);
    });
});
