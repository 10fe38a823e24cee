import { explain, Mock, when } from 'mockswap';
import { lines, misuseOf, thrownBy } from './thrown';

describe('explain', () => {
    it('says when there is nothing to tell', () => {
        expect([explain(Mock.fn()), explain(Mock.auto())]).toEqual([
            'The mock function has 0 stubs and 0 calls.',
            'The mock has 0 stubs and 0 calls.',
        ]);
    });

    it('lists the stubs in the order in which they are tried', () => {
        const { find } = Mock.of({ find(_id: unknown): any {} }).mock;
        when(find).isCalled.thenReturn(1, 2);
        when(find).isCalledWith(1).thenResolve('a');
        when(find).isCalledWith([2]).thenThrow('b');
        when(find).isCalledWith(3).thenReject('c');
        when(find).isCalledWith(4).once.thenReturnThis();
        when(find).isCalled.once.thenBehaveLike(function fake() {});
        when(find).isCalled.once.thenPreserve();
        when(find).isCalled.once.thenWrap(function timed() {});
        expect(explain(find)).toBe(
            lines(
                'find has 8 stubs and 0 calls.',
                'Stubs:',
                '  1. find, with (4), once: returns this',
                '  2. find, any call, once: runs fake',
                '  3. find, any call, once: runs the real function',
                '  4. find, any call, once: wraps the real function in timed',
                "  5. find, with (3): rejects with 'c'",
                "  6. find, with ([2]): throws 'b'",
                "  7. find, with (1): resolves to 'a'",
                '  8. find, any call: returns (1, 2) in turn',
            ),
        );
    });

    it("lists a mock's calls in order, with their results", async () => {
        const users = Mock.auto({ look: (): string => explain(users) }, { name: 'users' });
        when(users.mock.find).isCalled.once.thenResolve({ id: 7 });
        when(users.mock.find).isCalled.once.thenReject('busy');
        when(users.mock.drop).isCalled.once.thenThrow(new Error('no'));
        await users.mock.find(7);
        thrownBy(users.mock.drop);
        await users.mock.find(8).catch(() => {});
        users.mock.count();
        expect(users.mock.look()).toBe(
            lines(
                'users has 0 stubs and 5 calls.',
                'Calls:',
                '  1. users.find(7) resolved to { id: 7 }',
                "  2. users.drop() threw Error('no')",
                "  3. users.find(8) rejected with 'busy'",
                '  4. users.count() returned undefined',
                '  5. users.look() is still running',
            ),
        );
        expect(explain(users.mock)).toBe(explain(users));
    });

    it('tells the stubs of a constructor, a getter and a setter apart', () => {
        class Box {
            size = 0;
        }
        const box = Mock.of(Box);
        when(box.mockConstructor).isCalled.thenThrow('no');
        box.setupProperty('size');
        expect(
            explain(box)
                .match(/Box\S* \(\w+\)/g)!
                .join(),
        ).toBe('Box (new),Box.size (get),Box.size (set)');
    });

    it('gives the time of a call with timestamps', () => {
        const fn = Mock.fn(undefined, { timestamps: true });
        fn();
        expect(explain(fn)).toMatch(/returned undefined \(\d{4}-\d\d-\d\dT[\d:.]+Z\)$/);
    });

    it('cuts a long history, and keeps its last call', () => {
        const fn = Mock.fn();
        for (let n = 1; n <= 100; n++) fn(n);
        expect(explain(fn).split('\n').slice(-3)).toEqual([
            '  49. mock(49) returned undefined',
            '  ... 50 more calls',
            '  100. mock(100) returned undefined',
        ]);
    });

    it('refuses what is no mock', () => {
        expect(misuseOf(() => explain({}))).toMatch(/^explain needs a handle.*\nFor example: explain\(users\)/);
    });
});
