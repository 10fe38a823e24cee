const compile = require('typescript');

jest.mock('typescript');

it('takes a function from the __mocks__ of the project, and its members stay its own', () => {
    expect(compile()).toBe('compiled by the first');
    compile.version = 'the second';
    expect([compile(), compile.version]).toEqual(['compiled by the second', 'the second']);
});
