import { get } from 'node:https';

it('has the mock of the set-up file', () => {
    expect(get('')).toBe('offline');
});
