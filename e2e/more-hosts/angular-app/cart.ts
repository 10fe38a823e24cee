import { Component, inject } from '@angular/core';
import { Badge } from './badge';
import { CartService } from './cart.service';
import { greeting } from './greeting';

@Component({
    selector: 'app-cart',
    imports: [Badge],
    template: '{{ title }} <app-badge [count]="cart.count()" />',
})
export class Cart {
    protected readonly cart = inject(CartService);
    protected readonly title = greeting('Ada');
}
