const slug = require('../app/slug');

jest.mock('../app/slug');

it('checks the calls of a module that is one function, which has no made-up members', () => {
    slug('a');
    expect(slug).toHaveBeenCalledWith('a');
    expect(slug.other).toBeUndefined();
});
