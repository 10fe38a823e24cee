import { Mock } from 'mockswap';

describe('of two answers for one step, the newer', () => {
    it('wins between an assignment and a stub', () => {
        const res = Mock.chain();
        res.mock.code = 200;
        res.when(r => r.code).thenReturn(404);
        expect(res.mock.code).toBe(404);
        res.mock.code = 500;
        expect(res.mock.code).toBe(500);
    });

    it('wins between thenReturn or thenThrow and thenResolve', async () => {
        const db = Mock.chain();
        db.when(d => d.find(7)).thenThrow(new Error('old'));
        db.when(d => d.find(8)).thenReturn('kept');
        db.when(d => d.ready).thenReturn('old');
        db.when(d => d.find(7)).thenResolve('new');
        db.when(d => d.ready).thenResolve('new');
        expect([await db.mock.find(7), db.mock.find(8), await db.mock.ready]).toEqual(['new', 'kept', 'new']);
        db.when(d => d.find(7)).thenReturn('newest');
        expect(db.mock.find(7)).toBe('newest');
    });

    it('wins for one call after once', async () => {
        const db = Mock.chain();
        db.when(d => d.find()).thenReturn('old');
        db.when(d => d.find()).once.thenResolve('new');
        expect([await db.mock.find(), db.mock.find()]).toEqual(['new', 'old']);
    });
});
