import { addMatchers, Mock, swap } from 'mockswap';
import { beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { isDevelopment } from './app/notify';
import { find } from './app/repo';

vi.mock('./app/repo');

describe('import.meta.env', () => {
    it('takes booleans, strings and undefined, and gets back what it had', () => {
        const before = { ...process.env };
        const swapped = swap(import.meta.env, { DEV: false, PROD: true, VITE_URL: '/api', MODE: undefined });
        const { PROD, VITE_URL, MODE } = import.meta.env;
        expect([isDevelopment(), PROD, VITE_URL, MODE]).toEqual([false, true, '/api', undefined]);
        swapped.restore();
        expect([isDevelopment(), { ...process.env }]).toEqual([true, before]);
    });
});

describe("Vitest's protocol", () => {
    it('is all there', () => {
        const fn = Mock.fn();
        expect(Object.keys(vi.fn()).filter(name => !(name in fn))).toEqual([]);
    });

    it('lets Vitest automock a module that exports a recorded function', () => {
        find();
        expect(find).toHaveBeenCalledOnce();
    });
});

describe('addMatchers as a hook, which ts-mocking-bird allows', () => {
    beforeAll(addMatchers as () => void);
    beforeEach(addMatchers as () => void);

    it('runs', () => expect(Mock.fn()).wasNotCalled());
});
