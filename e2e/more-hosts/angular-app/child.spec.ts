import { Component, Injectable, input } from '@angular/core';
import { Mock } from 'mockswap';
import * as badge from './badge';
import { Cart } from './cart';
import * as service from './cart.service';
import { loadCart } from './routes';
import { textOf } from './text-of';

@Component({ selector: 'app-badge', template: '[{{ count() }}]' })
class FakeBadge {
    readonly count = input(0);
}

@Injectable({ providedIn: 'root' })
class FakeCart {
    count = () => 7;
}

Mock.module(badge, { Badge: FakeBadge });
Mock.module(service, { CartService: FakeCart });

it('replaces a child in imports, and an injected service', () => {
    expect(textOf(Cart)).toBe('Hello, Ada [7]');
});

it('gives a lazy route the same component', async () => {
    expect(await loadCart()).toBe(Cart);
});
