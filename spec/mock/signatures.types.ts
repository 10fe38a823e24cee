import { getCalls, handleOf, Mock, mocked, verifyInOrder, verifyThat, when } from 'mockswap';

interface User {
    id: number;
    name: string;
}

interface Users {
    readonly table: string;
    readonly count: () => number;
    find(id: number): Promise<User | null>;
    parse(text: string): number;
    parse(value: number, radix: number): string;
    first<T>(items: T[]): T;
    close?(force: boolean): void;
    log(level: string, ...parts: number[]): void;
    page(size?: number): User[];
    isUser(value: unknown): value is User;
}

class Mailer {
    private secret = 1;
    static connect(host: string): boolean {
        return host !== '';
    }
    constructor(readonly host: string) {}
    send(to: string): boolean {
        return to.length > this.secret;
    }
}

abstract class Store {
    protected abstract key: string;
    abstract read(): string;
}

class Singleton {
    private constructor() {}
    run(): number {
        return 1;
    }
}

const ada: User = { id: 7, name: 'Ada' };
const users = Mock.auto<Users>({ table: 'users' });
const { mock } = users;

export function answers() {
    when(mock.find).isCalled.thenResolve(null, ada);
    when(mock.find).isCalledWith(7).once.thenReject(new Error('busy'));
    when(mock.find).isCalled.thenBehaveLike(async id => ({ id, name: id.toFixed() }));
    when(mock.find).isCalled.thenWrap((original, id) => original(id + 1));
    when(mock.log).isCalledWith('info', 1, 2).thenReturn();
    when(mock.page).isCalledWith().thenReturn([]);
    when(mock.isUser).isCalled.thenReturn(true);
    // @ts-expect-error a wrong key
    when(mock.fnd);
    // @ts-expect-error a field is no function
    when(mock.table);
    // @ts-expect-error a wrong argument
    when(mock.find).isCalledWith('7');
    // @ts-expect-error an argument too few
    when(mock.find).isCalledWith();
    // @ts-expect-error an argument too many
    when(mock.find).isCalledWith(7, 8);
    // @ts-expect-error a wrong return value
    when(mock.count).isCalled.thenReturn('1');
    // @ts-expect-error no return value
    when(mock.count).isCalled.thenReturn();
    // @ts-expect-error a wrong resolved value
    when(mock.find).isCalled.thenResolve({ id: 7 });
    // @ts-expect-error it returns no promise
    when(mock.count).isCalled.thenResolve(1);
    // @ts-expect-error it returns no promise
    when(mock.log).isCalled.thenResolve();
    // @ts-expect-error it returns no promise
    when(mock.count).isCalled.thenReject(new Error());
    // @ts-expect-error a wrong implementation
    when(mock.find).isCalled.thenBehaveLike((_id: string) => Promise.resolve(null));
}

export function overloadedGenericOptionalAndReadonly() {
    when(mock.parse).isCalledWith('7').thenReturn(7);
    when(mock.parse).isCalledWith(7, 2).thenReturn('111');
    when(mock.parse).isCalled.thenBehaveLike((text: string) => text.length);
    verifyThat(mock.parse).wasCalledWith('7');
    verifyThat(mock.parse).wasCalledWith(7, 2);
    when(mock.first).isCalledWith([1]).thenReturn(1);
    when(mock.first).isCalled.thenBehaveLike(items => items[0]);
    verifyThat(mock.first).wasCalledWith(['a']);
    when(mock.close).isCalledWith(true).thenReturn();
    verifyThat(mock.close).wasCalledWith(true);
    verifyThat(users.withFunction('close')).wasCalledWith(true);
    when(mock.count).isCalled.thenReturn(1);
    users.setupProperty('table', 'people');
    // @ts-expect-error the other overload's result
    when(mock.parse).isCalledWith('7').thenReturn('7');
    // @ts-expect-error no overload takes these
    verifyThat(mock.parse).wasCalledWith('7', 2);
    // @ts-expect-error a wrong argument of an optional method
    verifyThat(mock.close).wasCalledWith(1);
}

export function checksAndHistory() {
    verifyThat(mock.find).wasNthCalledWith(1, 7);
    verifyThat(users.withSetter('table')).wasCalledWith('people');
    verifyInOrder(mock.find, mock.close, users.withFunction('log'));
    const id: number = getCalls(mock.find)[0]!.args[0];
    // @ts-expect-error a wrong argument
    verifyThat(mock.find).wasCalledTimesWith(id, '7');
    // @ts-expect-error a wrong argument of a verifier
    verifyThat(users.withFunction('find')).wasCalledWith('7');
    // @ts-expect-error a whole mock
    verifyThat(mock);
    // @ts-expect-error the argument is a number
    getCalls(mock.find)[0]!.args[0].length;
}

export function jestProtocol() {
    const double = Mock.fn((n: number) => 2 * n);
    const plain: (n: number) => number = double.mockReturnValueOnce(1).mockImplementation(n => n + 1);
    const [[first]] = double.mock.calls as [[number]];
    Mock.fn().mockResolvedValue(plain(first)).mockReturnValue('anything');
    Mock.fn(undefined, { name: 'send' })('any', 'arguments');
    Mock.fn<Users['find']>(async id => ({ id, name: id.toFixed() }));
    const handed: Users['find'] = Mock.fn();
    when(handed).isCalled.thenResolve(null);
    Mock.fn<Users['find']>().mockResolvedValue(null);
    mocked(mock.find).mockResolvedValue(ada).mockRejectedValueOnce(new Error());
    mocked(mock.close).mockReturnValue(undefined);
    // @ts-expect-error a wrong argument
    double('1');
    // @ts-expect-error a wrong return value
    double.mockReturnValue('1');
    // @ts-expect-error it returns no promise
    double.mockResolvedValue(1);
}

export function inGenericCode<F extends () => void>(real: F): F {
    return Mock.fn(real);
}

export function factories() {
    const mailer = Mock.of(Mailer, { overrides: { host: 'localhost', connect: () => true } });
    const type: typeof Mailer = mailer.mockConstructor;
    const mailers: Mailer[] = [
        mailer.mock,
        Mock.auto<Mailer>().mock,
        Mock.spy(new type('a')).mock,
        ...mailer.instances,
    ];
    const stores: Store[] = [Mock.auto<Store>().mock, Mock.of(Store).mock];
    const singleton: Singleton = Mock.of(Singleton).mock;
    when(mailer.mockConstructor.connect).isCalledWith('a').thenReturn(true);
    verifyThat(mailer.mockConstructor).wasCalledWith('localhost');
    verifyThat(handleOf(mailer.mock).withFunction('send')).wasCalledWith('ada');
    when(Mock.of(parseInt).mock).isCalledWith('7').thenReturn(7);
    Mock.auto<Users>({
        page() {
            return [{ id: this.count(), name: this.table }];
        },
    });
    class Queued extends mailer.mockConstructor {}
    mailers.push(new Queued('localhost'));
    // @ts-expect-error a wrong argument of new
    new mailer.mockConstructor(1);
    // @ts-expect-error a wrong key in a partial
    Mock.auto<Users>({ tabel: 'users' });
    // @ts-expect-error a wrong value in overrides
    Mock.of(Mailer, { overrides: { host: 1 } });
    // @ts-expect-error an option of another factory
    Mock.of(Mailer, { strict: true });
    // @ts-expect-error a wrong argument of the constructor
    verifyThat(mailer.withConstructor()).wasCalledWith(1);
    return [mailers, stores, singleton];
}
