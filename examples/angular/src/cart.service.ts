import { Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class CartService {
    total(): number {
        return Number(localStorage.getItem('cents'));
    }
}
