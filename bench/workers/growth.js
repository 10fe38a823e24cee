import assert from 'node:assert/strict';
import { Mock, m, proxyModule, registerMock, restoreAll, verifyThat, when } from 'mockswap';
import { nanoseconds, serve, settledHeap } from './serve.js';

/** Each does `count` of one thing, checks the outcome, and returns what must stay alive for the heap to be read. */
const works = {
    calls(count) {
        const fn = Mock.fn(number => number);
        for (let number = 0; number < count; number++) fn(number, { id: number });
        verifyThat(fn).wasCalledTimesWith(1, m.anyNumber(), { id: 7 });
        return fn;
    },
    stubs(count) {
        const fn = Mock.fn();
        for (let number = 0; number < count; number++)
            when(fn)
                .isCalledWith(number)
                .thenReturn(number + 1);
        for (let number = 0; number < count; number++) assert.equal(fn(number), number + 1);
        return fn;
    },
    mocks(count) {
        const handles = Array.from({ length: count }, () => Mock.auto());
        for (const { mock } of handles) mock.send('text');
        for (const { mock } of handles) verifyThat(mock.send).wasCalledOnce();
        return handles;
    },
    registrations(count) {
        const proxy = proxyModule({ hour: () => -1 });
        for (let number = 0; number < count; number++) {
            registerMock(proxy, { hour: () => number });
            assert.equal(proxy.hour(), number);
        }
        return proxy;
    },
    chains(count) {
        const db = Mock.chain();
        for (let number = 0; number < count; number++) db.mock.select('id').from('users').where(number).limit(1).run();
        verifyThat(db.withChain(d => d.select('id').from('users').where(7).limit(1).run())).wasCalledOnce();
        return db;
    },
};

serve({
    async grow([work, count]) {
        restoreAll();
        const before = await settledHeap();
        let kept;
        const time = nanoseconds(() => (kept = works[work](count)));
        const heap = (await settledHeap()) - before;
        assert.ok(kept);
        return { time, heap };
    },
});
