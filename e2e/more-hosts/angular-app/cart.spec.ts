import { TestBed } from '@angular/core/testing';
import { Mock, swap, when } from 'mockswap';
import { Cart } from './cart';
import { CartService } from './cart.service';
import * as greetings from './greeting';
import { textOf } from './text-of';

it('swaps a function, and provides a service', () => {
    const cart = Mock.auto<CartService>();
    when(cart.mock.count).isCalled.thenReturn(3);
    TestBed.configureTestingModule({ providers: [{ provide: CartService, useValue: cart.mock }] });
    swap(greetings, { greeting: name => `Hi, ${name}` });

    expect(textOf(Cart)).toBe('Hi, Ada (3)');
    expect(cart.mock.count).wasCalled();
});
