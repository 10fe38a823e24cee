import { expect, it } from 'vitest';
import { callWith } from './app/shadowing.js';

it('runs a file under intercept that has a variable named Object', () => {
    expect(callWith(7, String)).toBe('7');
});
