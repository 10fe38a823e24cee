it.each(['the test that first needs it', 'a later test'])("has the stubs of a set-up file's mock in %s", () => {
    const { hostname } = require('node:os');
    expect(hostname()).toBe('fake');
    expect(hostname).toHaveBeenCalledTimes(1);
});
