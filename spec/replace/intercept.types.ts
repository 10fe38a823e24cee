import { intercept, verifyThat, when } from 'mockswap';

declare const checkout: { pay(): void };

using debit = intercept<(cents: number) => Promise<boolean>>(checkout, 'pay', 'gateway.debit');
when(debit).isCalledWith(5).thenResolve(true);
verifyThat(debit).wasCalledWith(5);
debit.mockRestore();
when(intercept(checkout, 'pay', 'log')).isCalled.thenReturn('anything');

// @ts-expect-error: a wrong argument
verifyThat(debit).wasCalledWith('five');
// @ts-expect-error: a wrong result
when(debit).isCalled.thenResolve('yes');
// @ts-expect-error: the function is given by name
intercept(checkout, checkout.pay, 'log');
// @ts-expect-error: no call is named
intercept(checkout, 'pay');
