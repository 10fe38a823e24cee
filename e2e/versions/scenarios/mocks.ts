import { m, Mock, verifyInOrder, verifyThat, when } from 'mockswap';
import { fake } from 'mockswap/fake';
import { Alarm } from '@app/clock';
import { same } from './check';

/** For every host, in the form of the scenarios of e2e/matrix. */
export default {
    async 'a stubbed interface'() {
        const users = Mock.auto<{ find(id: number): Promise<string | null> }>();
        when(users.mock.find).isCalled.thenResolve(null);
        when(users.mock.find).isCalledWith(7).thenResolve('Ada');

        same([await users.mock.find(7), await users.mock.find(8)], ['Ada', null]);
        verifyThat(users.mock.find).wasCalledTimesWith(2, m.anyNumber());
    },

    'a stand-in and a spy'() {
        const [standIn, spy] = [Mock.of(Alarm), Mock.spy(Alarm)];
        when(standIn.mock.ring).isCalled.thenReturn('silence');

        same([standIn.mock.ring(), new Alarm().ring()], ['silence', 'ring']);
        verifyInOrder(standIn.withFunction('ring'), spy.withFunction('ring'));
        spy.restore();
    },

    'a chain'() {
        const db = Mock.chain();
        db.when(d => d.select().from('users')).thenReturn(['Ada']);

        same(db.mock.select().from('users'), ['Ada']);
        verifyThat(db.withChain(d => d.select().from('orders'))).wasNotCalled();
    },

    'fake data': () => same(/^user_[a-z]{5}$/.test(fake.pattern(/user_[a-z]{5}/)()), true),
};
