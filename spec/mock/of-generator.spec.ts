import { Mock, verifyThat } from 'mockswap';

describe('Mock.of a generator function', () => {
    it('is a recorded function like any other', () => {
        for (const real of [function* () {}, async function* () {}]) {
            const handle = Mock.of(real as () => unknown);
            expect(handle.mock()).toBeUndefined();
            expect(handle.members).toEqual([]);
            verifyThat(handle.mock).wasCalledOnce();
        }
    });
});
