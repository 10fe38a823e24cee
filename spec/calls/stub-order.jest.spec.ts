import fc from 'fast-check';
import { m, Mock, when } from 'mockswap';

const argument = fc.constantFrom(0, 1, 'a');
const step = fc.oneof(
    fc.record({ wants: fc.constantFrom(0, 1, 'a', 'number', 'all'), once: fc.boolean() }),
    fc.record({ call: argument }),
);

it('answers any mix of stubs and calls in the stated order', () => {
    fc.assert(
        fc.property(fc.array(step, { maxLength: 40, size: 'max' }), steps => {
            const fn = Mock.fn();
            let stubs: { wants: unknown; once: boolean; answer: number }[] = [];
            steps.forEach((action, answer) => {
                if ('wants' in action) {
                    const wanted = action.wants === 'number' ? m.anyNumber() : action.wants;
                    const stubbing = wanted === 'all' ? when(fn).isCalled : when(fn).isCalledWith(wanted);
                    (action.once ? stubbing.once : stubbing).thenReturn(answer);
                    stubs.push({ ...action, answer });
                    return;
                }
                const fitting = stubs.filter(({ wants }) =>
                    ['all', action.call, typeof action.call].includes(wants as any),
                );
                const once = fitting.find(stub => stub.once);
                const winner = once ?? fitting.filter(stub => stub.wants !== 'all').at(-1) ?? fitting.at(-1);
                stubs = stubs.filter(stub => stub !== once);
                expect(fn(action.call)).toBe(winner?.answer);
            });
        }),
        { seed: 3, numRuns: 300 },
    );
});
