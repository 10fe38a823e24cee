import { explain, m, Mock, verifyInOrder, verifyThat, when } from 'mockswap';
import { failureOf, misuseOf, passes } from '../verify/thrown';

const chain = (): any => Mock.chain({ name: 'db' });

describe('a pattern', () => {
    it('matches an inner chain by all of its names', () => {
        const db = chain();
        const verifier = db.withChain((d: any) => d.where(d.ref('id')));
        db.mock.where(7);
        db.mock.where(db.mock.ref('id').desc());
        expect(failureOf(() => verifyThat(verifier).wasCalled())).toContain("wanted [Chain db.ref('id')]");
    });

    it('must start at its own parameter, and not at that of another chain', () => {
        let other: unknown;
        chain().when((d: any) => (other = d.select()));
        expect(misuseOf(() => chain().when(() => other))).toContain(
            'must return a link that starts at its own parameter',
        );
    });

    it('looks at the last chain alone', () => {
        const db = chain();
        db.mock.select(1);
        db.mock.select(2);
        const isLast = (id: number) =>
            passes(() => verifyThat(db.withChain((d: any) => d.select(id)).last()).wasCalled());
        expect([isLast(1), isLast(2)]).toEqual([false, true]);
    });

    it('is checked for a reserved name, whatever was called before it', () => {
        expect(misuseOf(() => chain().withChain((d: any) => d.select().tagName))).toContain(
            'stub it first: handle.when(pattern)',
        );
    });

    it('lists the other chains in a failure only where there are some', () => {
        const db = chain();
        const failure = () => failureOf(() => verifyThat(db.withChain((d: any) => d.select())).wasCalled());
        expect(failure()).toMatch(/was never called\.$/);
        for (let id = 0; id < 30; id++) db.mock.insert(id);
        expect(failure()).toMatch(/more chains/);
    });

    it('is narrowed by the arguments of a step in an order', () => {
        const db = chain();
        db.mock.from('users').limit(1);
        const step = (table: string, limit: number) =>
            verifyInOrder.step(
                db.withChain((d: any) => d.from(table).limit(m.anyNumber())),
                limit,
            );
        expect(failureOf(() => verifyThat(step('users', 2)).wasCalled())).toMatch(
            / at least once with \(2\)\.[^]*argument 1 is 1, wanted 2/,
        );
        expect(failureOf(() => verifyThat(step('posts', 1)).wasCalled())).toContain("is 'users', wanted 'posts'");
    });

    it('shows how to use it, where it is misused', () => {
        const db = chain();
        const verifier = db.withChain((d: any) => d.select());
        expect(misuseOf(() => verifier.nth(0))).toContain('For example: db.withChain(d => d.select()).nth(1)');
        expect(misuseOf(() => verifier.setter())).toContain('For example: withChain(d => d.style.color).setter()');
        expect(misuseOf(() => when(verifier))).toContain('[Verifier of a chain]');
        expect(misuseOf(() => db.when((d: any) => d).thenReturn(1))).toContain('write d => d(m.rest())');
        expect(misuseOf(() => db.when((d: any) => (d.size = 1)))).toContain("use handle.withSetter('code')");
    });
});

describe('a stub of an await', () => {
    it('reopens a step that an older stub for all calls would end', async () => {
        const db = chain();
        when(db.mock.select).isCalled.thenReturn('ended');
        db.when((d: any) => d.select(1)).thenResolve('awaited');
        expect([await db.mock.select(1), db.mock.select(2)]).toEqual(['awaited', 'ended']);
        expect(explain(db)).toContain('db.select(1): goes on to the await');
    });

    it("leaves the root's own answer, where it covers the whole chain", () => {
        const db = chain();
        when(db.mock).isCalled.thenReturn('called');
        db.when((d: any) => d).thenResolve('awaited');
        expect(explain(db)).toContain('has 2 stubs');
    });
});
