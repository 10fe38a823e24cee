import { TestBed } from '@angular/core/testing';
import { Mock, swap, when } from 'mockswap';
import { Cart } from './cart';
import { CartService } from './cart.service';
import * as greetings from './greeting';

async function textOfCart() {
    const fixture = TestBed.createComponent(Cart);
    await fixture.whenStable();
    return fixture.nativeElement.textContent;
}

it('greets', async () => {
    swap(greetings, { greeting: () => 'Hello' });

    expect(await textOfCart()).toBe('Hello. Pay €0.00');
});

it('shows the total', async () => {
    const cart = Mock.of(CartService);
    when(cart.mock.total).isCalled.thenReturn(250);
    TestBed.overrideProvider(CartService, { useValue: cart.mock });

    expect(await textOfCart()).toContain('Pay €2.50');
});
