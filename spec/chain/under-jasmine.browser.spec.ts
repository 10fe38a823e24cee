import { Mock } from 'mockswap';

describe('a chain under Jasmine', () => {
    it('records nothing when a failure prints it', () => {
        const db = Mock.chain({ name: 'db' });
        const link = db.mock.select();
        const spy = jasmine.createSpy();
        spy(link);
        for (const fail of [
            () => throwUnless(link).toBe(1),
            () => throwUnless({ link }).toEqual({ link: db.mock }),
            () => throwUnless([link]).toEqual([{}]),
            () => throwUnless(spy).toHaveBeenCalledWith(1),
        ]) {
            expect(fail).toThrowError(/^Expected /);
        }
        expect(db.chains).toEqual([[{ name: 'select', args: [] }]]);
    });

    it('still records a step named and', () => {
        const db = Mock.chain();
        expect(db.mock.where(1).and(2)).toBeInstanceOf(Function);
        expect(db.withChain(d => d.where(1).and(2))).wasCalledOnce();
    });
});
