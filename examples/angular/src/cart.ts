import { Component, inject } from '@angular/core';
import { CartService } from './cart.service';
import { greeting } from './greeting';
import { Price } from './price';

@Component({
    selector: 'app-cart',
    imports: [Price],
    template: '{{ hello }}. Pay <app-price [cents]="cart.total()" />',
})
export class Cart {
    protected readonly hello = greeting();
    protected readonly cart = inject(CartService);
}
