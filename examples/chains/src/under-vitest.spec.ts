import { Mock } from 'mockswap';
import { expect, it, vi } from 'vitest';

it("has steps that Vitest's call matchers accept", () => {
    const res = Mock.chain({ name: 'res' });
    res.mock.status(404).json({ error: 'gone' });
    expect(res.mock.status.json).toHaveBeenLastCalledWith({ error: expect.any(String) });
    expect(res.mock.status).toHaveBeenCalledBefore(res.mock.status.json);
    expect(() => expect(res.mock.status).toHaveBeenCalledWith(200)).toThrow(
        'expected "res.status" to be called with arguments: [ 200 ]',
    );
    expect(res.chains).toEqual([
        [
            { name: 'status', args: [404] },
            { name: 'json', args: [{ error: 'gone' }] },
        ],
    ]);
});

it('records nothing when it is compared, printed or put in a snapshot', async () => {
    const db = Mock.chain({ name: 'db' });
    const link = db.mock.select();
    const spy = vi.fn();
    spy(link);
    expect({ link }).toEqual({ link });
    for (const fail of [
        () => expect(link).toBe(1),
        () => expect({ link }).toEqual({ link: db.mock }),
        () => expect([link]).toStrictEqual([{}]),
        () => expect({ link }).toMatchObject({ link: 1 }),
        () => expect(spy).toHaveBeenCalledWith(1),
    ]) {
        expect(fail).toThrow(/^expected /);
    }
    expect({ root: db.mock, link }).toMatchInlineSnapshot(`
      {
        "link": [MockFunction db.select()],
        "root": [MockFunction db],
      }
    `);
    await expect(link).resolves.toBeUndefined();
    expect(db.chains).toEqual([[{ name: 'select', args: [] }]]);
});
