import { m, Mock, verifyThat, when } from 'mockswap';
import { warningOf } from '../warning-of';

type User = { id: number; name: string };

describe('m.partial where a matcher was meant', () => {
    function saved() {
        const users = Mock.auto<{ save(user: User): number; saveAll(users: User[]): void }>();
        users.mock.save({ id: 7, name: 'a' });
        users.mock.saveAll([{ id: 7, name: 'a' }]);
        return users;
    }

    it('is a warning in every check that it keeps from matching', () => {
        const users = saved();
        const chain = Mock.chain();
        chain.mock.save({ id: 7, name: 'a' });
        for (const check of [
            () => verifyThat(users.mock.save).wasNotCalledWith(m.partial({ id: 7 })),
            () => verifyThat(users.mock.saveAll).wasCalledTimesWith(0, [m.partial({ id: 7 })]),
            () => expect(users.mock.save).not.wasCalledWith(m.partial({ id: 7 })),
            () =>
                verifyThat(users.withFunction('save').withParametersEqualTo(m.partial<User>({ id: 7 }))).wasNotCalled(),
            () => verifyThat(chain.withChain(c => c.save(m.partial({ id: 7 })))).wasNotCalled(),
        ]) {
            expect(warningOf(check)).toContain('use m.objectContaining');
        }
    });

    it('is a warning in a stub that it keeps from answering', () => {
        const users = saved();
        when(users.mock.save)
            .isCalledWith(m.partial({ id: 7 }))
            .thenReturn(1);
        expect(warningOf(() => users.mock.save({ id: 7, name: 'a' }))).toContain('m.partial is no matcher');
    });

    it('gives way to advice that finds the call', () => {
        verifyThat(saved().mock.save).wasCalledWith(m.objectContaining({ id: 7 }));
    });

    it('is no warning where it is the whole value, or differs anyway', () => {
        const users = saved();
        users.mock.save(m.partial({ id: 8 }));
        expect(warningOf(() => verifyThat(users.mock.save).wasCalledWith(m.partial({ id: 8 })))).toBeUndefined();
        expect(warningOf(() => verifyThat(users.mock.save).wasNotCalledWith(m.partial({ id: 9 })))).toBeUndefined();
    });
});
