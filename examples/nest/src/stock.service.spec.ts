import { Test } from '@nestjs/testing';
import * as ioredis from 'ioredis';
import { Mock, when } from 'mockswap';
import { StockService } from './stock.service';

Mock.module(ioredis);

it('looks the stock up', async () => {
    when(ioredis.Redis.prototype.get).isCalledWith('stock:tea').thenResolve('3');
    const module = await Test.createTestingModule({ providers: [StockService] }).compile();

    expect(await module.get(StockService).has('tea')).toBe(true);
    expect(await module.get(StockService).has('coffee')).toBe(false);
});
