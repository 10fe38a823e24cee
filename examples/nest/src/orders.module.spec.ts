import { Test } from '@nestjs/testing';
import { Mock } from 'mockswap';
import { Mailer } from './mailer';
import { OrdersService } from './orders.service';

Mock.module('./mailer');

it('injects the automatic class', async () => {
    const module = await Test.createTestingModule({ providers: [OrdersService, Mailer] }).compile();
    await module.init();

    await module.get(OrdersService).confirm('ada@example.org', 7);

    expect(Mailer.prototype.send).wasCalledWith('ada@example.org', 'Order 7 is on its way.');
});
