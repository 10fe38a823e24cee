import { expect, it, vi } from 'vitest';
import { notify } from '../app/report';

vi.mock('../app/mail');
vi.mock('../app/report', { spy: true });
vi.mock('node:os', () => ({ hostname: () => require('node:os').EOL }));

it('gives a real module the mock from __mocks__', () => {
    expect(notify('bob')).toBe('kept for bob');
});

it('keeps real what the file takes by require', async () => {
    expect((await import('node:os')).hostname()).toMatch(/\n$/);
});
