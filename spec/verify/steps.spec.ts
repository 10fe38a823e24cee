import { m, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat } from 'mockswap';
import { failureOf as linesOfFailure } from '../chain/failure-of';
import { misuseOf } from '../misuse-of';

const { step } = verifyInOrder;
const failureOf = (check: () => void) => linesOfFailure(check).join('\n');

describe('verifyInOrder.step', () => {
    const errorWith = (code: number) => Object.assign(new Error('failed'), { code });

    it('compares with our own equality', () => {
        const fail = Mock.fn<(error: Error) => void>();
        fail(errorWith(500));
        expect(failureOf(() => verifyInOrder(step(fail, errorWith(404))))).toContain('.code is 500, wanted 404');
        verifyInOrder(step(fail, errorWith(500)));
        verifyNoOtherCalls(fail);
    });

    it('tells calls of one function apart, and takes a function for a value', () => {
        const [log, done] = [Mock.fn(), () => true];
        log('start');
        log(done, 1);
        log();
        verifyInOrder(step(log, m.anyString()), step(log, done, m.rest()), step(log));
        expect(failureOf(() => verifyInOrder(step(log), step(log, 'start')))).toContain('Step 2 did not happen after');
    });

    it('narrows a verifier, which keeps its own conditions', () => {
        const db = Mock.chain();
        db.mock.from('a').limit(1);
        db.mock.from('b').limit(2);
        const limitOfA = db.withChain(d => d.from('a').limit(m.anything()));
        verifyInOrder(step(limitOfA, 1));
        expect(failureOf(() => verifyInOrder(step(limitOfA, 2)))).toContain('0 matching');
    });

    it('refuses what is no mock at once, and wrong arguments when it is compiled', () => {
        expect(misuseOf(() => step(() => 1))).toContain('verifyInOrder.step needs a recorded function');
        // @ts-expect-error: it takes a number
        step(Mock.fn<(id: number) => void>(), 'seven');
    });
});

describe('a count that is undefined', () => {
    it('is refused, and not taken for "at least once"', () => {
        const [send, wanted] = [Mock.fn(), {} as { typo?: number }];
        send();
        expect(misuseOf(() => verifyThat(send).wasCalled(wanted.typo))).toContain('but got undefined');
        expect(misuseOf(() => expect(send).not.wasCalled(wanted.typo))).toContain('but got undefined');
    });
});
