import type { Redis } from 'ioredis';
import { m, Mock } from 'mockswap';
import { expect, it } from 'vitest';

async function countVisit(redis: Redis, page: string) {
    const results = await redis.pipeline().incr(page).expire(page, 60).exec();
    return results?.[0]?.[1];
}

it('counts each page in a pipeline of its own', async () => {
    const redis = Mock.chain<Redis>();
    redis.when(r => r.pipeline().incr('home').expire('home', m.anyNumber()).exec()).thenResolve([[null, 3]]);

    expect(await Promise.all([countVisit(redis.mock, 'home'), countVisit(redis.mock, 'help')])).toEqual([3, undefined]);
    expect(redis.withChain(r => r.pipeline().incr('help').expire('help', 60).exec())).wasCalledOnce();
    expect(redis.withChain(r => r.pipeline().incr('help').expire('home', 60))).wasNotCalled();
});

it('passes a lost connection on', async () => {
    const redis = Mock.chain<Redis>();
    redis.when(r => r.pipeline()).thenReject(new Error('Connection is closed.'));
    await expect(countVisit(redis.mock, 'home')).rejects.toThrow('Connection is closed.');
});
