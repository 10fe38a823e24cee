import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Mock } from 'mockswap';
import { Cart } from './cart';
import * as price from './price';

@Component({ selector: 'app-price', template: '{{ cents() }} cents' })
class FakePrice {
    readonly cents = input.required<number>();
}

Mock.module(price, { Price: FakePrice });

it('hands the amount to its child', async () => {
    const fixture = TestBed.createComponent(Cart);
    await fixture.whenStable();

    expect(fixture.nativeElement.textContent).toContain('Pay 0 cents');
});
