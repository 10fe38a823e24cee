import { Mock } from 'mockswap';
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
});
