// Tests for the throw-away projects. Each needs the runner's globals, mockswap's names and `clock` in scope.

/** The first needs the transform, and the second the undo. */
export const SWAPS = `
    it("reaches a module's own call", () => {
        swap(clock, { hour: () => 9 });
        expect(clock.tell()).toBe('It is 9');
    });
    it('finds it undone', () => expect([clock.hour(), clock.tell()]).toEqual([15, 'It is 15']));`;

const MOCKS = `
    function useMocks() {
        const [fn, auto, made, real] = [Mock.fn(() => 'given'), Mock.auto(), Mock.create(), { run: () => 'real' }];
        made.setupFunction('run');
        Mock.spy(real);
        const all = [fn, auto.mock.run, real.run, made.mock.run];
        for (const each of all) each.mockReturnValue('stub')();
        return () => ({ calls: all.map(each => each.mock.calls.length), gives: all.map(each => each()), isSpy: real.run === all[2] });
    }
    const AFTER = {
        clear: { calls: [0, 0, 0, 1], gives: ['stub', 'stub', 'stub', 'stub'], isSpy: true },
        reset: { calls: [0, 0, 0, 1], gives: ['given', undefined, 'real', 'stub'], isSpy: true },
        restore: { calls: [1, 1, 0, 1], gives: ['stub', 'stub', 'real', 'stub'], isSpy: false },
    };`;

export const MOCKED_MODULE = {
    'db.mjs': 'export const LIMIT = 3; export function query() {} export function close() {} throw new Error("real");',
    'db.js': 'exports.LIMIT = 3; exports.query = () => {}; exports.close = () => {}; throw new Error("real");',
};

/** It needs the module above in scope, as `db`. */
const MODULE = `
    Mock.module(db, { close: () => 'given' });
    db.query.mockReturnValue('stub')();
    const stateOfDb = () => [db.query.mock.calls.length, db.query(), db.close(), db.LIMIT];
    const AS_LEFT = [1, 'stub', 'given', 3];
    const DB_AFTER = { clear: [0, 'stub', 'given', 3], reset: [0, undefined, 'given', 3], restore: AS_LEFT };`;

export const MODULE_RESETS = {
    byConfig: kind => `${MODULE}
        it.each([1, 2])('starts test %i from the ${kind}', () => {
            expect(stateOfDb()).toEqual(DB_AFTER.${kind});
            db.query.mockReturnValue('of one test');
        });`,
    byCall: runner => `${MODULE}
        it.each(['reset', 'clear', 'restore'])('follows %sAllMocks, for this test alone', kind => {
            expect(db.query.mock.calls.length).toBe(1);
            ${runner}[kind + 'AllMocks']();
            expect(stateOfDb()).toEqual(DB_AFTER[kind]);
        });`,
};

export const RESETS = {
    byConfig: kind => `${MOCKS}
        const state = useMocks();
        it('has had its ${kind}', () => expect(state()).toEqual(AFTER.${kind}));`,
    byCall: runner => `${MOCKS}
        it.each(['clear', 'reset', 'restore'])('follows %sAllMocks', kind => {
            const state = useMocks();
            expect(${runner}[kind + 'AllMocks']()).toBe(${runner});
            expect(state()).toEqual(AFTER[kind]);
        });`,
    calledThenChecked: `
        const send = Mock.fn(undefined, { name: 'send' });
        it('calls', () => void send());
        it('has no call', () => void expect(send).wasNotCalled());`,
};
