import { Console } from 'node:console';
import { deepStrictEqual } from 'node:assert';
import { PassThrough } from 'node:stream';
import { inspect, stripVTControlCharacters } from 'node:util';
import { Mock, verifyThat } from 'mockswap';

function thrownBy(body: () => unknown): Error {
    try {
        body();
    } catch (error) {
        return error as Error;
    }
    throw new Error('Nothing was thrown.');
}
const messageOf = (body: () => unknown) => stripVTControlCharacters(thrownBy(body).message);

describe('a chain under Jest', () => {
    it("has steps that Jest's call matchers accept", () => {
        const res = Mock.chain({ name: 'res' });
        res.mock.status(404).json({ error: 'gone' });
        expect(res.mock.status).toHaveBeenCalledWith(404);
        expect(res.mock.status).toHaveBeenCalledTimes(1);
        expect(res.mock.status.json).toHaveBeenLastCalledWith({ error: expect.any(String) });
        expect(res.mock.send).not.toHaveBeenCalled();
        expect(messageOf(() => expect(res.mock.status).toHaveBeenCalledWith(200))).toBe(
            'expect(res.status).toHaveBeenCalledWith(...expected)\n\nExpected: 200\nReceived: 404\n\nNumber of calls: 1',
        );
        expect(res.chains).toEqual([
            [
                { name: 'status', args: [404] },
                { name: 'json', args: [{ error: 'gone' }] },
            ],
        ]);
    });

    it('records nothing when a failure prints it', () => {
        const db = Mock.chain({ name: 'db' });
        const link = db.mock.select();
        const spy = jest.fn();
        spy(link);
        for (const fail of [
            () => expect(link).toBe(1),
            () => expect({ link }).toEqual({ link: db.mock }),
            () => expect([link]).toStrictEqual([{}]),
            () => expect({ link }).toMatchObject({ link: 1 }),
            () => expect(spy).toHaveBeenCalledWith(1),
        ]) {
            expect(messageOf(fail)).toContain('db.select()');
        }
        expect(() => deepStrictEqual({ link }, { link: db.mock })).toThrow();
        expect(db.chains).toEqual([[{ name: 'select', args: [] }]]);
    });

    it('records nothing in a snapshot', () => {
        const db = Mock.chain({ name: 'db' });
        const link = db.mock.select();
        expect({ root: db.mock, link }).toMatchInlineSnapshot(`
            {
              "link": [MockFunction db.select()],
              "root": [MockFunction db],
            }
        `);
        expect(db.chains).toEqual([[{ name: 'select', args: [] }]]);
    });

    it('prints as its code in console.log and util.inspect', () => {
        const db = Mock.chain({ name: 'db' });
        const link = db.mock.select('id');
        const output = new PassThrough();
        new Console(output).log(link, { db: db.mock }, db);
        expect(String(output.read())).toBe("[Chain db.select('id')] { db: [Chain db] } [Handle of db]\n");
        expect(inspect([link], { depth: null, showHidden: true, getters: true })).toContain("[Chain db.select('id')]");
        expect(db.chains).toEqual([[{ name: 'select', args: ['id'] }]]);
    });

    it("starts the stack of its errors at the user's line", () => {
        const db = Mock.chain();
        for (const fail of [
            () => db.when(() => 1),
            () => verifyThat(db.withChain(d => d.select())).wasCalled(),
            () => {
                for (let node = db.mock; node;) node = node.parent;
            },
        ]) {
            expect(/^ +at .*$/m.exec(thrownBy(fail).stack!)![0]).toContain('under-jest.jest.spec.ts');
        }
    });

    it('is collected once it is dropped', async () => {
        const dropped = (() => {
            const db = Mock.chain();
            db.when(d => d.select()).thenResolve(1);
            return new WeakRef(db.mock.select().from('users'));
        })();
        await new Promise(resolve => setTimeout(resolve));
        gc!();
        expect(dropped.deref() === undefined).toBe(true);
    });
});
