import { m, Mock, swap, verifyThat, when } from 'mockswap';

// An intersection of functions has the overloads of all of them, in order.
type Command<Name> = (name: Name, value: number) => Name;
type Commands<Names> = Names extends [infer First, ...infer Others] ? Command<First> & Commands<Others> : unknown;
type Ten<P extends string> = Commands<
    [`${P}0`, `${P}1`, `${P}2`, `${P}3`, `${P}4`, `${P}5`, `${P}6`, `${P}7`, `${P}8`, `${P}9`]
>;
type Fifty = Ten<'a'> & Ten<'b'> & Ten<'c'> & Ten<'d'> & Ten<'e'>;

interface Client {
    five: Commands<['a', 'b', 'c', 'd', 'e']>;
    eight: Commands<['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']>;
    nine: Commands<['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i']>;
    fiftyNine: Commands<['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i']> & Fifty;
    seventy: Fifty & Ten<'f'> & Ten<'g'>;
}
const client = Mock.auto<Client>();
const { five, eight, nine, fiftyNine, seventy } = client.mock;

// The first overload counts as much as the last.
when(five).isCalledWith('a', 1).thenReturn('a');
when(eight).isCalledWith('a', 1).thenReturn('a');
when(nine).isCalledWith('a', m.anyNumber()).thenReturn('a');
when(fiftyNine).isCalledWith('a', m.anyNumber()).thenReturn('a');
when(fiftyNine).isCalledWith('e9', m.rest()).thenReturn('e9');
when(fiftyNine).isCalled.thenReturn('a');
verifyThat(five).wasCalledWith('a', 1);
verifyThat(nine).wasCalledWith('a', m.anyNumber());
verifyThat(fiftyNine).wasCalledWith('a', m.anyNumber());
verifyThat(client.withFunction('fiftyNine')).wasCalledWith('a', 1);
expect(fiftyNine).wasCalledWith('a', 1);

// @ts-expect-error: no such command
verifyThat(five).wasCalledWith('z', 1);
// @ts-expect-error: no such command
verifyThat(nine).wasCalledWith('z', 1);
// @ts-expect-error: no such command
verifyThat(fiftyNine).wasCalledWith('z', 1);
// @ts-expect-error: the value is a number
verifyThat(fiftyNine).wasCalledWith('a', m.anyString());
// @ts-expect-error: that overload returns 'a'
when(fiftyNine).isCalledWith('a', 1).thenReturn('b');

// From sixty on, some overloads can't be read, and a call of one of those still compiles.
when(seventy).isCalledWith('a0', 1).thenReturn('a0');
verifyThat(seventy).wasCalledWith('a0', m.anyNumber());
// @ts-expect-error: an overload that was read keeps its result
when(seventy).isCalledWith('g9', 1).thenReturn('a0');

// A constructor has overloads too.
declare class Connection {
    constructor(port: number, host: string);
    constructor(url: string);
    constructor();
    close(): void;
}
declare abstract class Base {
    constructor(url: string);
    constructor(port: number, host: string);
    close(): void;
}
const connection = Mock.of(Connection);
verifyThat(connection.mockConstructor).wasCalledWith('db://local');
verifyThat(connection.mockConstructor).wasCalledWith(m.anyNumber(), 'local');
verifyThat(connection.withConstructor()).wasCalledWith(80, m.anyString());
verifyThat(Mock.of(Base).withConstructor()).wasCalledWith('db://local');
connection.withConstructor().withParameters('db://local');
when(connection.mockConstructor).isCalledWith('db://local').thenThrow(new Error('refused'));
class FakeConnection {
    constructor(readonly url: string) {}
    close(): void {}
}
verifyThat(Mock.of(Date).mockConstructor).wasCalledWith(m.unsafe(0));
swap({ Connection }, { Connection: FakeConnection });

// @ts-expect-error: a port needs a host
verifyThat(connection.mockConstructor).wasCalledWith(80);
// @ts-expect-error: a port needs a host
verifyThat(connection.withConstructor()).wasCalledWith(80);
// @ts-expect-error: a port needs a host
connection.withConstructor().withParameters(80);
