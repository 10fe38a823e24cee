import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';

export function textOf(component: Type<unknown>): string {
    const fixture = TestBed.createComponent(component);
    fixture.detectChanges();
    return (fixture.nativeElement as HTMLElement).textContent;
}
