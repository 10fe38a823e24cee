// e2e/fake also compiles this file, wherever the compiler has the `accessor` keyword and decorates computed names.
import { handleOf, verifyThat } from 'mockswap';
import { Fake } from 'mockswap/fake';

describe('@Fake on an accessor', () => {
    it('answers its reads and records its writes, static or not, for each instance', () => {
        class User {
            @Fake(() => 'ada') accessor name: string = 'real';
            @Fake(() => 3) static accessor count: number = 0;
        }
        const [user, other] = [new User(), new User()];
        user.name = 'bob';
        expect([user.name, User.count]).toEqual(['ada', 3]);
        verifyThat(handleOf(user).withGetter('name')).wasCalledOnce();
        verifyThat(handleOf(user).withSetter('name')).wasCalledOnceWith('bob');
        verifyThat(handleOf(other).withSetter('name')).wasNotCalled();
    });

    it("comes with its class's", () => {
        @Fake(() => 'class')
        class User {
            accessor name = 'real';
            @Fake(() => 'own') accessor title: string = 'real';
        }
        expect([new User().name, new User().title]).toEqual(['class', 'own']);
    });
});

describe('@Fake on a method with a symbol for a name', () => {
    it('works as on any other', () => {
        const key = Symbol('key');
        class Config {
            @Fake(() => 4) [key](): number {
                return 0;
            }
        }
        const config = new Config();
        expect(config[key]()).toBe(4);
        verifyThat(config[key]).wasCalledOnce();
    });
});
