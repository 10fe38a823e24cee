import { Test } from '@nestjs/testing';
import { Mock, swap } from 'mockswap';
import { Mailer } from './mailer';
import { OrdersService } from './orders.service';

it('mails a confirmation', async () => {
    const mailer = Mock.of(Mailer);
    const module = await Test.createTestingModule({
        providers: [OrdersService, { provide: Mailer, useValue: mailer.mock }],
    }).compile();

    await module.get(OrdersService).confirm('ada@example.org', 7);

    expect(mailer.mock.send).wasCalledWith('ada@example.org', 'Order 7 is on its way.');
});

it('passes on a failure of the mailer', async () => {
    swap(Mailer.prototype, { send: () => Promise.reject(new Error('No such address')) });
    const module = await Test.createTestingModule({ providers: [OrdersService, Mailer] }).compile();

    await expect(module.get(OrdersService).confirm('nobody', 7)).rejects.toThrow('No such address');
});
