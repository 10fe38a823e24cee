import { Mock, when } from 'mockswap';
import { misuseOf } from '../misuse-of';
import { scratchProject } from '../scratch-project';

describe("Jest's protocol", () => {
    const project = scratchProject();

    it('has each method of jest.fn, but for the one that `when` spells', () => {
        const fn = Mock.fn();
        expect(Object.keys(jest.fn()).filter(name => !(name in fn))).toEqual(['whenCalledWith']);
    });

    it('lets Jest automock a module that exports recorded functions', () => {
        Object.assign(globalThis, {
            repo: { find: Mock.fn(() => 7), save: Mock.fn(), users: Mock.of({ list() {} }).mock },
        });
        project.write({ 'repo.js': 'module.exports = globalThis.repo;' });
        const repo = jest.createMockFromModule<any>(project.path('repo.js'));
        expect([repo.find(), repo.save(), repo.users.list()]).toEqual([7, undefined, undefined]);
        expect(repo.find).toHaveBeenCalledTimes(1);
    });

    it('gives the implementation for all calls', () => {
        const [first, second] = [() => 1, () => 2];
        const fn = Mock.fn(first);
        expect([Mock.fn().getMockImplementation(), fn.getMockImplementation()]).toEqual([undefined, first]);
        expect(fn.mockImplementation(second).mockReturnValueOnce(3).getMockImplementation()).toBe(second);
    });

    it('throws what mockThrow was given', () => {
        const fn = Mock.fn().mockThrow(new Error('always')).mockThrowOnce(new Error('once'));
        expect(fn).toThrow('once');
        expect(fn).toThrow('always');
    });

    it('sets the stubs aside for the body of withImplementation, however that ends', async () => {
        const fn = Mock.fn(() => 0);
        when(fn).isCalled.once.thenReturn(1);
        const nine = () => 9;
        fn.withImplementation(nine, () => void fn());
        await fn.withImplementation(nine, () => Promise.resolve().then(() => fn()));
        expect(() => fn.withImplementation(nine, () => JSON.parse('{'))).toThrow(SyntaxError);
        await expect(fn.withImplementation(nine, () => Promise.reject(new Error('late')))).rejects.toThrow('late');
        fn();
        fn();
        expect(fn.mock.results.map(({ value }) => value)).toEqual([9, 9, 1, 0]);
        expect(misuseOf(() => fn.withImplementation(nine, undefined as any))).toContain('needs a function');
    });
});
