import type { Request, Response } from 'express';
import { Mock, verifyNoOtherCalls } from 'mockswap';
import { expect, it } from 'vitest';

function showUser(req: Request<{ id: string }>, res: Response) {
    res.locals.userId = req.params.id;
    if (req.params.id === '7') res.json({ name: 'Ada' });
    else res.status(404).json({ error: 'Not found' });
}

const requestFor = (id: string) => Mock.auto<Request<{ id: string }>>({ params: { id } }).mock;

it('answers 404 for an unknown user', () => {
    const res = Mock.chain<Response>();
    showUser(requestFor('8'), res.mock);

    expect(res.withChain(r => r.status(404).json({ error: 'Not found' }))).wasCalledOnce();
    expect(res.mock.status).toHaveBeenCalledWith(404);
    expect(res.mock.locals.userId).toBe('8');
    expect(res.withChain(r => r.locals.userId).setter()).wasCalledOnceWith('8');
    verifyNoOtherCalls(res);
    // @ts-expect-error a status is a number
    res.withChain(r => r.status('404'));
});

it('sets no status for a known one', () => {
    const res = Mock.chain<Response>();
    showUser(requestFor('7'), res.mock);

    expect(res.mock.json).toHaveBeenCalledExactlyOnceWith({ name: 'Ada' });
    expect(res.mock.status).not.toHaveBeenCalled();
});
