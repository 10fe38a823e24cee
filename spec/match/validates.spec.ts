import { m, mapItemToString, Mock, when } from 'mockswap';
import { calledWith, differenceOf, matches, misuseOf, thrownBy } from '../verify/thrown';

const schema = (validate: (value: unknown) => unknown) => ({ '~standard': { version: 1, vendor: 'acme', validate } });

describe('m.validates with a predicate', () => {
    it('shows an inline one by its source, cut to a line', () => {
        expect(mapItemToString(m.validates(new Function('n', 'return n > 0') as any))).toBe('m.validates(anonymous)');
        expect(mapItemToString(m.validates(eval('n =>\n  n > 0')))).toBe('m.validates(n => n > 0)');
        expect(mapItemToString(m.validates(eval(`n => n > ${'1'.repeat(60)}`)))).toBe(
            `m.validates(n => n > ${'1'.repeat(51)}...)`,
        );
    });

    const cause = new RangeError('no');
    function broken(): boolean {
        throw cause;
    }

    it('reports a throw, with its cause', () => {
        const attempt = () => matches(7, m.validates(broken));
        expect(misuseOf(attempt)).toBe(
            "The predicate broken threw RangeError('no') on 7.\nIt must say true or false for every value that it may meet.",
        );
        expect(thrownBy(attempt).cause).toBe(cause);
    });

    it('does not let a throw pass as "no match"', () => {
        expect(misuseOf(() => matches(7, m.not(m.validates(broken))))).toContain('threw');
        expect(misuseOf(() => expect(calledWith([7])).not.wasCalledWith(m.validates(broken)))).toContain('threw');
        const find = Mock.fn();
        when(find).isCalledWith(m.validates(broken)).thenReturn(1);
        expect(misuseOf(() => find(7))).toContain('threw');
    });

    it('refuses an answer that is not true or false', () => {
        const later = async () => false;
        expect(misuseOf(() => matches(7, m.validates(later as any)))).toContain(
            'The predicate later returned Promise {} for 7, not true or false.',
        );
    });
});

describe('m.validates with a Standard Schema', () => {
    it('matches where there are no issues', () => {
        const matcher = m.validates(schema(value => ({ value })));
        expect([matches(1, matcher), String(matcher)]).toEqual([true, 'm.validates(<acme schema>)']);
    });

    it('shows the first issue and its place', () => {
        const failing = (...issues: object[]) => differenceOf(1, m.validates(schema(() => ({ issues }))));
        const head = 'argument 1 is 1, wanted m.validates(<acme schema>)';
        expect(failing({ message: 'Too small' }, { message: 'Odd' })).toBe(`${head} (Too small)`);
        expect(failing({ message: 'Odd', path: ['list', { key: 0 }] })).toBe(`${head} (.list[0]: Odd)`);
        expect(failing()).toBe(`${head} (invalid)`);
    });

    it('refuses an async one, and leaves no rejection unhandled', () => {
        const refusal =
            'm.validates got an async schema, but arguments are matched at once.\n' +
            'Use a schema without async checks, or await it yourself: await schema.parseAsync(getCalls(fn)[0].args[0])';
        const rejecting = schema(() => Promise.reject(new Error('no')));
        expect(misuseOf(() => matches(1, m.validates(rejecting)))).toBe(refusal);
        expect(misuseOf(() => m.validates(Object.assign(rejecting, { async: true })))).toBe(refusal);
    });

    it('reports one that throws', () => {
        const broken = schema(() => {
            throw new Error('no');
        });
        expect(misuseOf(() => matches(1, m.validates(broken)))).toBe(
            "The schema threw Error('no') on 1.\nIt must report an issue instead.",
        );
    });
});
