import { Mock, swap } from 'mockswap';
import * as clock from '@app/clock';
import { greet } from '@app/greet';

describe('a test that fails', () => {
    afterAll(() => console.log(`<result|after the failures|${greet()}|>`));

    it('by a throw', () => {
        swap(clock, { hour: () => 1 });
        throw new Error('on purpose');
    });

    it('by a matcher', () => {
        swap(clock, { hour: () => 2 });
        expect(Mock.fn(undefined, { name: 'send' })).wasCalledOnce();
    });
});
