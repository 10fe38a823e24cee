import fc from 'fast-check';
import { getCalls, m, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat } from 'mockswap';
import { misuseOf } from '../misuse-of';
import { failureOf } from './failure-of';

/** `select('a').from('A')` and `select('b').from('B')`, the one inside the other. */
function interleaved() {
    const db = Mock.chain({ name: 'db' });
    const first = db.mock.select('a');
    db.mock.select('b').from('B');
    first.from('A');
    return db;
}

describe('withChain', () => {
    it('tells interleaved chains apart', () => {
        const db = interleaved();
        expect(db.withChain(d => d.select('a').from('A'))).wasCalledOnce();
        expect(db.withChain(d => d.select('a').from('B'))).wasNotCalled();
        expect(db.withChain(d => d.select('b').from('A'))).not.wasCalled();
        expect(db.withChain(d => d.select(m.anyString()).from(m.rest()))).wasCalled(2);
    });

    it('counts the last step, also where the chain went on or a link was used again', () => {
        const db = Mock.chain();
        const query = db.mock.select();
        query.from('users').limit(1);
        query.from('users');
        verifyThat(db.withChain(d => d.select())).wasCalledOnce();
        verifyThat(db.withChain(d => d.select().from('users'))).wasCalled(2);
    });

    it('matches from the root, and tells a property, a call and a new apart', () => {
        const db = Mock.chain();
        db.mock.query.users.find(1);
        verifyThat(db.withChain(d => d.query.users.find(1))).wasCalledOnce();
        verifyThat(db.withChain(d => d.query.users)).wasCalledOnce();
        verifyThat(db.withChain(d => d.users.find(1))).wasNotCalled();
        verifyThat(db.withChain(d => d.query().users.find(1))).wasNotCalled();
        verifyThat(db.withChain(d => new d.query.users.find(1))).wasNotCalled();
    });

    it('may be made before the calls', () => {
        const db = Mock.chain();
        const selected = db.withChain(d => d.select());
        db.mock.select();
        verifyThat(selected).wasCalledOnce();
    });

    it("gives the last step's arguments to getCalls and the other checks", () => {
        const from = interleaved().withChain(d => d.select('a').from(m.rest()));
        expect(getCalls(from).map(call => call.args)).toEqual([['A']]);
        verifyThat(from).wasCalledOnceWith('A');
    });

    it('forbids other chains of the same names, and only those, with strict()', () => {
        const db = Mock.chain();
        const users = db.withChain(d => d.select().from('users')).strict();
        db.mock.select().from('users');
        db.mock.delete().from('posts');
        verifyThat(users).wasCalledOnce();
        db.mock.select(1).from('users');
        expect(users).not.wasCalledOnce();
    });

    it('looks at one chain, by the order of last steps, with nth() and last()', () => {
        const a = interleaved().withChain(d => d.select('a').from('A'));
        expect(a.nth(1)).wasNotCalled();
        expect(a.nth(2)).wasCalledOnce();
        expect(a.last()).wasCalledOnce();
        expect(a.nth(3)).not.wasCalled();
        expect(misuseOf(() => a.nth(0))).toContain('nth needs a whole number, from 1, but got 0');
    });

    it('is ordered among other mocks by its last step', () => {
        const db = interleaved();
        const done = Mock.fn();
        done();
        const [a, b] = [db.withChain(d => d.select('a').from('A')), db.withChain(d => d.select('b').from('B'))];
        verifyInOrder(b, a, done);
        expect(failureOf(() => verifyInOrder(a, b))).toContain('Step 2 did not happen after step 1. The calls were:');
    });

    it('covers the steps of the chains that it matched, and no later ones', () => {
        const db = Mock.chain();
        db.mock.select().from('users').limit(1);
        verifyThat(db.withChain(d => d.select().from('users'))).wasCalledOnce();
        expect(failureOf(() => verifyNoOtherCalls(db))).toEqual([
            'Expected no other calls, but no check has covered 1 call:',
            "  1. chain.select().from('users').limit(1)",
        ]);
        verifyInOrder(db.withChain(d => d.select().from('users').limit(1)));
        verifyNoOtherCalls(db);
    });
});

describe('randomly interleaved chains', () => {
    type Step = { name: string; args?: number[] };
    const step = fc.record({ name: fc.constantFrom('a', 'b'), args: fc.array(fc.nat(1), { maxLength: 1 }) });
    const read = fc.record({ name: fc.constantFrom('a', 'b') });
    const chain = fc
        .tuple(fc.array(fc.oneof(step, step, read), { maxLength: 3 }), step)
        .map(([steps, last]): Step[] => [...steps, last]);
    const take = (link: any, { name, args }: Step) => (args ? link[name](...args) : link[name]);
    const startsWith = (steps: Step[], start: Step[]) =>
        JSON.stringify(steps.slice(0, start.length)) === JSON.stringify(start);

    it('never mix, in chains, counts or answers', async () => {
        const plans = fc.array(chain, { minLength: 1, maxLength: 6 });
        const turns = fc.array(fc.nat(), { minLength: 24, maxLength: 24 });
        const neverMix = fc.asyncProperty(plans, turns, chain, async (plans, turns, other) => {
            const db = Mock.chain();
            for (const plan of plans) db.when(d => plan.reduce(take, d)).thenResolve(JSON.stringify(plan));
            const running = plans.map(plan => ({ plan, link: db.mock, done: 0 }));
            const ended: typeof running = [];
            for (let turn = 0; running.length > 0; turn++) {
                const at = turns[turn]! % running.length;
                const one = running[at]!;
                one.link = take(one.link, one.plan[one.done++]!);
                if (one.done === one.plan.length) ended.push(...running.splice(at, 1));
            }

            expect(JSON.stringify(db.chains)).toBe(JSON.stringify(ended.map(one => one.plan)));
            for (const { plan, link } of ended) expect(await link).toBe(JSON.stringify(plan));
            for (const asked of [...plans, other]) {
                const count = plans.filter(plan => startsWith(plan, asked)).length;
                verifyThat(db.withChain(d => asked.reduce(take, d))).wasCalled(count);
            }
        });
        await fc.assert(neverMix, { seed: 5, numRuns: 200 });
    });
});
