import { type IMocked, m, Mock, verifyThat, when } from 'mockswap';

class Service {
    static version = 1;
    go(): void {}
}
class Hidden {
    private constructor() {}
    go(): void {}
}

// A handle fits the declaration that leaves its class out, and the one that names it.
export let service: IMocked<Service> = Mock.of(Service);
service = Mock.spy(Service, { only: ['go'] });
export const hidden: IMocked<Hidden> = Mock.of(Hidden);
export const withClass: IMocked<Service, typeof Service> = Mock.of(Service);
export const version: number = Mock.of(Service).mockConstructor.version;
export const { mockConstructor } = Mock.of(Service);
// @ts-expect-error: the class has no such static
void mockConstructor.missing;
// @ts-expect-error: it is a mock of another class
export const other: IMocked<Date> = Mock.of(Service);

interface Files {
    read(path: string, options: { flag?: string } | null, done: (data: Uint8Array) => void): void;
    read(path: string, encoding: 'utf8' | 'hex', done: (data: string) => void): void;
    read(path: string, done: (data: Uint8Array) => void): void;
    make(path: string, options: { recursive: true; mode?: number }, done: (first: string) => void): void;
    make(path: string, mode: number, done: () => void): void;
    size(name: string): string;
    size(from: number, to: number): number;
}
const files = Mock.auto<Files>();
const { read, make, size } = files.mock;

// Matchers fit whichever overload the other arguments pick.
verifyThat(read).wasCalledWith('a', 'utf8', m.anyFunction());
verifyThat(read).wasCalledWith('a', m.anyString(), m.anything());
verifyThat(read).wasCalledWith(m.anyString(), 'utf8', m.rest());
verifyThat(read).wasNthCalledWith(1, 'a', m.anyFunction());
verifyThat(make).wasCalledWith('a', m.objectContaining({ recursive: true }), m.rest());
verifyThat(size).wasCalledWith(m.anything(), 2);
verifyThat(size).wasCalledWith(
    1,
    m.validates(to => to !== 0),
);
verifyThat(files.withFunction('size')).wasCalledWith(m.not(0), 2);
expect(read).wasCalledWith('a', 'utf8', m.anyFunction());
expect(size).wasCalledOnceWith(m.anything(), 2);
when(size).isCalledWith(m.anything(), m.anything()).thenReturn(3);
when(size).isCalledWith(m.anything()).thenReturn('3');
when(size).isCalledWith(m.anyNumber(), m.rest()).thenReturn(3);
when(read).isCalledWith('a', 'utf8', m.anyFunction()).thenReturn();

// @ts-expect-error: no overload takes a string and a number
verifyThat(size).wasCalledWith(m.anyString(), 2);
// @ts-expect-error: no overload takes three
verifyThat(size).wasCalledWith(m.anything(), m.anything(), m.anything());
// @ts-expect-error: no overload takes none
verifyThat(size).wasCalledWith();
// @ts-expect-error: the second is a number
verifyThat(size).wasCalledWith(m.anything(), 'two');
// @ts-expect-error: the last is a function
verifyThat(read).wasCalledWith('a', 'utf8', m.anyNumber());
// @ts-expect-error: no such option
verifyThat(make).wasCalledWith('a', m.objectContaining({ recursiv: true }), m.rest());
// @ts-expect-error: no overload takes a string and a number
expect(size).wasCalledWith(m.anyString(), 2);
// @ts-expect-error: that overload returns a number
when(size).isCalledWith(m.anything(), m.anything()).thenReturn('3');
// @ts-expect-error: no overload takes a boolean
when(size).isCalledWith(m.anyBoolean());
