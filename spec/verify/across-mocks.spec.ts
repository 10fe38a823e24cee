import { getCalls, Mock, verifyInOrder, verifyNoOtherCalls, verifyThat } from 'mockswap';
import { failureOf, lines, misuseOf, passes, thrownBy } from './thrown';

interface Database {
    begin(): void;
    save(id: number): void;
    commit(): void;
}

function transaction() {
    const db = Mock.auto<Database>({}, { name: 'db' });
    db.mock.begin();
    db.mock.save(1);
    db.mock.save(2);
    db.mock.commit();
    return db;
}

describe('verifyInOrder', () => {
    it('passes across mocks, with other calls between', () => {
        const { mock } = transaction();
        const done = Mock.fn();
        done();
        expect(passes(() => verifyInOrder(mock.begin, mock.commit, done))).toBe(true);
        expect(passes(() => verifyInOrder(done, mock.begin))).toBe(false);
    });

    it('needs a call of its own for each step', () => {
        const { save } = transaction().mock;
        expect(passes(() => verifyInOrder(save, save))).toBe(true);
        expect(passes(() => verifyInOrder(save, save, save))).toBe(false);
    });

    it('shows the step that came too early', () => {
        const db = transaction();
        const saved = (id: number) => db.withFunction('save').withParameters(id);
        expect(failureOf(() => verifyInOrder(db.mock.begin, saved(2), saved(1)))).toBe(
            lines(
                'Expected these calls in this order:',
                '  1. db.begin',
                '  2. db.save with (2)',
                '  3. db.save with (1)',
                'Step 3 did not happen after step 2. The calls were:',
                '  1. db.begin()   <- step 1',
                '  2. db.save(1)   <- step 3, too early',
                '  3. db.save(2)   <- step 2',
            ),
        );
    });

    it('keeps the telling calls of a long history', () => {
        const { mock } = Mock.auto<Database>();
        for (let id = 1; id <= 50; id++) mock.save(id);
        mock.commit();
        expect(failureOf(() => verifyInOrder(mock.commit, mock.save))).toContain(
            lines(
                '  8. save(8)',
                '  ... 41 more calls',
                '  50. save(50)   <- step 2, too early',
                '  51. commit()   <- step 1',
            ),
        );
    });

    it('shows a step that never happened', () => {
        const db = Mock.auto<Database>();
        db.mock.begin();
        expect(failureOf(() => verifyInOrder(db.mock.begin, db.mock.commit))).toBe(
            lines(
                'Expected these calls in this order:',
                '  1. begin',
                '  2. commit',
                'Expected commit to be called at least once.',
                'It was never called.',
            ),
        );
        expect(failureOf(() => verifyInOrder(Mock.create<Database>().withFunction('begin')))).toContain('never set up');
    });

    it('refuses nothing, and what is no mock', () => {
        expect(misuseOf(() => verifyInOrder())).toBe(
            'verifyInOrder was given nothing to check.\nFor example: verifyInOrder(db.mock.begin, db.mock.commit)',
        );
        expect(misuseOf(() => verifyInOrder(Mock.fn(), () => 1))).toContain('verifyInOrder needs a recorded function');
    });
});

describe('verifyNoOtherCalls', () => {
    it('lists the calls that no check has covered', () => {
        const db = transaction();
        verifyThat(db.mock.save).wasCalledWith(1);
        expect(db.mock.begin).wasCalledOnce();
        expect(failureOf(() => verifyNoOtherCalls(db))).toBe(
            lines('Expected no other calls, but no check has covered 2 calls:', '  1. db.save(2)', '  2. db.commit()'),
        );
    });

    it('takes a handle, its mock or one function, and counts a call once', () => {
        const db = transaction();
        verifyInOrder(db.mock.begin, db.mock.save, db.mock.save);
        expect(
            [db, db.mock, db.mock.commit, db.mock.save].map(given => passes(() => verifyNoOtherCalls(given))),
        ).toEqual([false, false, false, true]);
        expect(failureOf(() => verifyNoOtherCalls(db, db.mock.commit))).toContain('covered 1 call:');
    });

    it('counts no check that failed, was negated or only looked', () => {
        const db = transaction();
        thrownBy(() => verifyThat(db.mock.save).wasCalledOnce());
        thrownBy(() => verifyInOrder(db.mock.commit, db.mock.begin));
        expect(db.mock.save).not.wasCalled(3);
        getCalls(db.mock.begin);
        expect(failureOf(() => verifyNoOtherCalls(db))).toContain('covered 4 calls');
    });

    it('fails on a call that came after the check', () => {
        const fn = Mock.fn();
        fn(1);
        verifyThat(fn).wasCalled();
        fn(2);
        expect(failureOf(() => verifyNoOtherCalls(fn))).toContain('1 call:\n  1. mock(2)');
    });

    it("fails even if the code under test swallowed a strict mock's error", () => {
        const db = Mock.auto<Database>({}, { strict: true });
        thrownBy(db.mock.begin);
        expect(failureOf(() => verifyNoOtherCalls(db))).toContain('1. begin()');
    });

    it('covers constructors, statics and accessors', () => {
        class Box {
            static open() {}
            get size() {
                return 1;
            }
            set size(_size) {}
        }
        const box = Mock.of(Box);
        box.mockConstructor.open();
        new box.mockConstructor().size = 2;
        box.mock.size;
        expect(failureOf(() => verifyNoOtherCalls(box))).toContain(
            lines('  1. Box.open()', '  2. new Box()', '  3. Box.size = 2', '  4. Box.size'),
        );
    });

    it('refuses nothing, and what is no mock', () => {
        expect(misuseOf(() => verifyNoOtherCalls())).toBe(
            'verifyNoOtherCalls was given nothing to check.\nFor example: verifyNoOtherCalls(mailer, users.mock.find)',
        );
        expect(misuseOf(() => verifyNoOtherCalls({}))).toContain(
            'verifyNoOtherCalls needs a handle, a mock or a recorded function, but got {}.',
        );
    });
});
