import { Component, input } from '@angular/core';

@Component({ selector: 'app-price', template: '€{{ (cents() / 100).toFixed(2) }}' })
export class Price {
    readonly cents = input.required<number>();
}
