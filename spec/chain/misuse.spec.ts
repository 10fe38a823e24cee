import { Mock, verifyThat, when } from 'mockswap';
import { misuseOf } from '../misuse-of';

describe('a pattern', () => {
    it("can't assign or delete", () => {
        const res = Mock.chain();
        expect(misuseOf(() => res.withChain(r => ((r.code = 500), r.code)))).toContain("can't assign");
        expect(misuseOf(() => res.when(r => (delete r.code, r.code)))).toContain("can't assign or delete");
    });
});

describe('the result of a call', () => {
    it('is refused in place of the step, with the right spelling', () => {
        const { mock } = Mock.chain({ name: 'db' });
        expect(misuseOf(() => when(mock.find(7)))).toContain('handle.when(d => d.find(7))');
        expect(misuseOf(() => verifyThat(mock.status(500)))).toContain('handle.withChain(d => d.status(500))');
    });

    it('is a step where the API is curried', () => {
        const { mock } = Mock.chain();
        verifyThat(mock('a')).wasNotCalled();
        const prefixed = mock.prefix('a');
        prefixed('b');
        verifyThat(prefixed).wasCalledOnceWith('b');
    });
});
