import { Component, input } from '@angular/core';

@Component({ selector: 'app-badge', template: '({{ count() }})' })
export class Badge {
    readonly count = input(0);
}
