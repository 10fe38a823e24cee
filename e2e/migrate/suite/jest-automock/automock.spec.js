const os = require('node:os');

jest.mock('node:os', () => ({ hostname: () => 'fake' }));

it('mocks where Jest mocks every other module too', () => {
    expect(os.hostname()).toBe('fake');
});
