import { Mock, verifyInOrder, verifyNoOtherCalls, verifyThat, when } from 'mockswap';
import { misuseOf } from '../misuse-of';
import { failureOf } from './failure-of';

describe('a read by which the test names a step', () => {
    const USES: Record<string, (step: any) => unknown> = {
        verifyThat: step => verifyThat(step).wasNotCalled(),
        expect: step => expect(step).wasNotCalled(),
        when: step => when(step).isCalled.thenReturn(1),
        '.mock': step => step.mock.calls,
    };
    for (const [name, use] of Object.entries(USES)) {
        it(`does not count, under ${name}`, () => {
            const db = Mock.chain();
            use(db.mock.commit);
            use(db.mock.query.users.find);
            verifyThat(db.withChain(d => d.commit)).wasNotCalled();
            verifyThat(db.withGetter('commit')).wasNotCalled();
            verifyThat(db.withChain(d => d.query)).wasNotCalled();
            verifyThat(db.withChain(d => d.query.users)).wasNotCalled();
        });
    }

    it("leaves the code's own reads", () => {
        const db = Mock.chain();
        const { find } = db.mock.query;
        when(find).isCalled.thenReturn(1);
        db.mock.query.find();
        db.mock.save();
        verifyThat(find).wasCalledOnce();
        verifyInOrder(db.mock.query.find, db.mock.save);
        verifyThat(db.withChain(d => d.query)).wasCalledOnce();
        verifyThat(db.withGetter('save')).wasCalledOnce();
    });
});

describe('an assignment to a chain', () => {
    it('is a call that verifyNoOtherCalls wants covered', () => {
        const res = Mock.chain();
        res.mock.statusCode = 500;
        expect(failureOf(() => verifyNoOtherCalls(res))).toContain('  1. chain.statusCode = 500');
        verifyThat(res.withSetter('statusCode')).wasCalledOnceWith(500);
        verifyNoOtherCalls(res);
    });

    it('is checked at any depth by setter(), which covers the steps before it', () => {
        const page = Mock.chain();
        page.mock.find('a').style.color = 'red';
        expect(failureOf(() => verifyNoOtherCalls(page))).toContain("  2. chain.find('a').style.color = 'red'");
        verifyThat(page.withChain(p => p.find('b').style.color).setter()).wasNotCalled();
        verifyThat(
            page
                .withChain(p => p.find('a').style.color)
                .setter()
                .last(),
        ).wasCalledOnceWith('red');
        verifyNoOtherCalls(page);
    });

    it("can't be asked of a call", () => {
        expect(
            misuseOf(() =>
                Mock.chain()
                    .withChain(p => p.find())
                    .setter(),
            ),
        ).toContain('ends in a call');
    });
});
