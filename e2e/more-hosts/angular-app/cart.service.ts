import { Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class CartService {
    constructor() {
        throw new Error('There is no server in a test.');
    }

    count(): number {
        return 0;
    }
}
