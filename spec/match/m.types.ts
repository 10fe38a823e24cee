import { m, Mock, verifyThat, when } from 'mockswap';

interface Order {
    id: number;
    state: 'new' | 'sent';
    note?: string;
    paid: boolean;
    customer: { name: string; tags: string[] };
    lines: { sku: string; count: number }[];
    prices: Map<string, number>;
    flags: Set<string>;
    at: Date;
    done(): void;
}

const { mock } = Mock.auto<{
    save(order: Order): Order;
    send(to: string, retries: number, urgent?: boolean): void;
    tag(tags: readonly string[]): void;
    fail(error: Error | null): void;
    take(value: unknown): void;
    either(value: string | number): void;
    on(listener: (count: number) => void): void;
}>();
const isPositive = (n: number) => n > 0;
const [save, send] = [verifyThat(mock.save), verifyThat(mock.send)];

export function asArguments() {
    send.wasCalledWith(m.anyString(), m.anyNumber(), m.anyBoolean());
    send.wasCalledWith(m.anything(), m.anyTruthy(), m.anyFalsy());
    send.wasCalledWith(m.or('a', m.stringEndingWith('z')), m.and(m.anyNumber(), m.not(0)));
    send.wasCalledWith(
        m.isOneOf(['a', 'b']),
        m.validates(n => n.toFixed() === '1'),
    );
    send.wasCalledWith(m.rest());
    send.wasCalledWith('ada', m.rest());
    send.wasCalledWith(m.unsafe(1), m.unsafe('1'));
    when(mock.send)
        .isCalledWith(
            m.stringMatching(/a/),
            m.validates(n => n.toFixed() === '1'),
        )
        .thenReturn();
    when(mock.send).isCalledWith(m.anyString(), m.rest()).thenReturn();
    verifyThat(mock.tag).wasCalledWith(m.arrayContaining(['a', m.anyString()]));
    verifyThat(mock.tag).wasCalledWith(m.anyArray());
    verifyThat(mock.fail).wasCalledWith(m.instanceOf(TypeError));
    verifyThat(mock.fail).wasCalledWith(m.anyNullish());
    verifyThat(mock.fail).wasCalledWith(m.objectContaining({ message: 'no' }));
    verifyThat(mock.either).wasCalledWith(m.or(m.anyString(), m.anyNumber()));
    verifyThat(mock.on).wasCalledWith(m.anyFunction());
    verifyThat(mock.take).wasCalledWith(m.objectContaining({ id: m.anyNumber() }));
    verifyThat(mock.take).wasCalledWith(m.arrayContaining([1]));
    verifyThat(mock.take).wasCalledWith(m.containingDeep({ a: { b: 1 } }));
    // @ts-expect-error a number for a string
    send.wasCalledWith(m.anyNumber(), 1);
    // @ts-expect-error a string for a number
    send.wasCalledWith('ada', m.stringContaining('1'));
    // @ts-expect-error a string for a number
    when(mock.send).isCalledWith('ada', m.anyString());
    // @ts-expect-error a wrong choice
    send.wasCalledWith(m.isOneOf([1, 2]), 1);
    // @ts-expect-error a wrong choice
    send.wasCalledWith(m.or('a', 1), 1);
    // @ts-expect-error a wrong value
    send.wasCalledWith(m.not(1), 1);
    // @ts-expect-error a predicate of another type
    send.wasCalledWith(m.validates(isPositive), 1);
    // @ts-expect-error a wrong item
    verifyThat(mock.tag).wasCalledWith(m.arrayContaining([1]));
    // @ts-expect-error a wrong class
    verifyThat(mock.fail).wasCalledWith(m.instanceOf(Date));
    // @ts-expect-error the matcher is not called
    send.wasCalledWith(m.anyString, 1);
}

export function nested() {
    save.wasCalledWith(m.anyObject());
    save.wasCalledWith({
        id: m.anyNumber(),
        state: m.isOneOf(['new', 'sent']),
        paid: m.anyBoolean(),
        customer: { name: m.anyString(), tags: m.anyArray() },
        lines: m.arrayContaining([m.objectContaining({ sku: m.stringStartingWith('A') })]),
        prices: m.mapContaining([['a', m.anyNumber()]]),
        flags: m.setContaining(['a']),
        at: m.instanceOf(Date),
        done: m.anyFunction(),
    });
    save.wasCalledWith(m.objectContaining({ state: m.anyString(), prices: m.anyMap(), flags: m.anySet() }));
    save.wasCalledWith(m.objectContaining({ customer: m.objectContaining({ name: 'Ada' }), note: m.anyString() }));
    save.wasCalledWith(m.objectContaining({ prices: m.mapContaining(new Map([['a', 1]])) }));
    save.wasCalledWith(m.containingDeep({ customer: { tags: ['vip'] }, lines: [{ count: m.anyNumber() }] }));
    save.wasCalledWith(m.not(m.objectContaining({ state: 'sent' })));
    save.wasCalledWith(
        m.and(
            m.objectContaining({ id: 7 }),
            m.validates(order => order.paid),
        ),
    );
    when(mock.save)
        .isCalledWith(m.objectContaining({ state: 'new' }))
        .thenReturn(m.partial({ customer: { name: 'Ada' } }));
    // @ts-expect-error a wrong key
    save.wasCalledWith(m.objectContaining({ di: 7 }));
    // @ts-expect-error a wrong value
    save.wasCalledWith(m.objectContaining({ state: 'lost' }));
    // @ts-expect-error a wrong matcher
    save.wasCalledWith(m.objectContaining({ id: m.anyString() }));
    // @ts-expect-error a wrong value, two matchers down
    save.wasCalledWith(m.objectContaining({ customer: m.objectContaining({ name: 7 }) }));
    // @ts-expect-error a wrong value, deep down
    save.wasCalledWith(m.containingDeep({ lines: [{ count: '1' }] }));
    // @ts-expect-error a wrong entry
    save.wasCalledWith(m.objectContaining({ prices: m.mapContaining([['a', '1']]) }));
    // @ts-expect-error a wrong key in a stub
    when(mock.save).isCalledWith(m.objectContaining({ di: 7 }));
    // @ts-expect-error a wrong part
    when(mock.save).isCalled.thenReturn(m.partial({ customer: { name: 7 } }));
}

export function whereAnyValueWillDo(ofUnknown: (value: unknown) => void, ofAny: (value: any) => void) {
    ofUnknown({ a: m.objectContaining({ b: m.objectContaining({ c: m.anyString() }) }) });
    ofUnknown(
        m.objectContaining({ b: m.objectContaining({ c: 1 }), d: m.arrayContaining([m.containingDeep({ e: 1 })]) }),
    );
    ofAny(m.objectContaining({ b: m.objectContaining({ c: 1 }), d: m.arrayContaining([m.containingDeep({ e: 1 })]) }));
    ofAny(m.or(m.objectContaining({ a: m.not(1) }), m.arrayContaining([m.objectContaining({ a: m.or(1, 'a') })])));
    ofAny(m.containingDeep({ a: m.objectContaining({ b: m.validates(n => n > 0) }), c: m.setContaining([1]) }));
    return m.objectContaining({ b: m.objectContaining({ c: m.arrayContaining([1]) }) });
}

export function whereATypeIsWide(
    ofObject: (value: object) => void,
    ofRecord: (value: Record<string, unknown>) => void,
) {
    ofObject(m.objectContaining({ a: m.objectContaining({ b: 1 }) }));
    ofRecord(m.objectContaining({ a: m.objectContaining({ b: 1 }) }));
    ofRecord(m.containingDeep({ a: { b: 1 } }));
}

export function keptInAVariable() {
    const [name, ofAda] = [m.anyString(), m.objectContaining({ id: 7 })];
    send.wasCalledWith(name, 1);
    save.wasCalledWith(ofAda);
    // @ts-expect-error it is a string
    send.wasCalledWith('ada', name);
}
