// e2e/fake also checks this file with legacy decorators.
import { Mock, when } from 'mockswap';
import { Fake, fake } from 'mockswap/fake';

enum Level {
    Low,
    High,
}
enum Role {
    Admin = 'admin',
}
class User {
    id = 0;
    role: 'admin' | 'guest' = 'guest';
    greet() {
        return '';
    }
}
const text = fake.pattern(/a/);
const count = fake.oneOf([1, 2]);

const level: () => Level = fake.oneOf(Level);
const role: () => Role = fake.oneOf(Role);
const users: () => User[] = fake.many(fake.instance(User, { id: count, role: fake.oneOf(['admin']), greet: text }), 2);
const name: () => string = fake.using({ seed(_: number) {}, name: () => 'ada' }, f => f.name());
fake.oneOf<string[]>([['a'], []]) satisfies () => string[];
fake.oneOf(['a', 'b'] as const) satisfies () => 'a' | 'b';
when(Mock.auto<User>().mock.greet).isCalled.thenBehaveLike(text);

// @ts-expect-error a wrong generator for a stub
when(Mock.auto<User>().mock.greet).isCalled.thenBehaveLike(count);
// @ts-expect-error or for setupFunction
Mock.create<User>().setupFunction('greet', count);
// @ts-expect-error a wrong override
fake.instance(User, { id: text });
// @ts-expect-error a wrong key
fake.instance(User, { di: 1 });
// @ts-expect-error a string is no pattern
fake.pattern('a');

@Fake()
export class Right {
    @Fake(text) method(_id: number): string {
        return '';
    }
    @Fake((id: number) => `${id}`) withArguments(_id: number): string {
        return '';
    }
    @Fake(fake.oneOf(['admin', 'guest'])) literal(): User['role'] {
        return 'guest';
    }
    @Fake(() => 'admin') ownLiteral(): User['role'] {
        return 'guest';
    }
    @Fake(users) async resolved(): Promise<User[]> {
        return [];
    }
    @Fake(async () => 1) async promised(): Promise<number> {
        return 0;
    }
    @Fake() nothing(): string {
        return '';
    }
    @Fake(() => {}) effect(): void {}
    @Fake(level, { cached: true, maxAge: 1 }) get getter(): Level {
        return Level.Low;
    }
    @Fake(fake.oneOf([true, false])) get flag(): boolean {
        return true;
    }
    @Fake((_: string) => {}) set setter(_: string) {}
    @Fake(() => {}) set ignored(_: string) {}
    @Fake(name) accessor both: string | undefined;
    @Fake(role) static create(): Role {
        return Role.Admin;
    }
    @Fake(text) private hidden(): string {
        return '';
    }
}

export class Wrong {
    // @ts-expect-error a method's result
    @Fake(count) method(): string {
        return '';
    }
    // @ts-expect-error no result
    @Fake(() => {}) empty(): string {
        return '';
    }
    // @ts-expect-error a method's argument
    @Fake((id: string) => id) withArguments(_id: number): string {
        return '';
    }
    // @ts-expect-error a wider result
    @Fake(text) literal(): User['role'] {
        return 'guest';
    }
    // @ts-expect-error what an async method resolves to
    @Fake(count) async resolved(): Promise<string> {
        return '';
    }
    // @ts-expect-error a promise for a method that gives none
    @Fake(async () => '') plain(): string {
        return '';
    }
    // @ts-expect-error a getter's value
    @Fake(count) get getter(): string {
        return '';
    }
    // @ts-expect-error a setter's value
    @Fake((_: number) => {}) set setter(_: string) {}
    // @ts-expect-error an accessor's value
    @Fake(count) accessor both: string = '';
    // @ts-expect-error a static's result
    @Fake(count) static create(): string {
        return '';
    }
    // @ts-expect-error a field
    @Fake(text) field = '';
    // @ts-expect-error an unknown option
    @Fake(text, { cache: true }) options(): string {
        return '';
    }
}
