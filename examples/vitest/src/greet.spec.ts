import { Mock, setupFunction, swap } from 'mockswap';
import { describe, expect, it } from 'vitest';
import * as clock from './clock.js';
import { greet, welcome, type Mailer } from './greet.js';

describe('greet', () => {
    it('says good morning before noon', () => {
        const hour = Mock.fn(() => 9);
        using _ = swap(clock, { hour });

        expect(greet()).toBe('Good morning');
        expect(hour).wasCalledOnce();
    });

    it('says good day from noon', () => {
        swap(clock, { hour: () => 12 }); // Undone after the test.

        expect(greet()).toBe('Good day');
    });
});

describe('welcome', () => {
    it('sends the greeting', () => {
        swap(clock, { hour: () => 9 });
        const mailer = Mock.create<Mailer>().setup(setupFunction('send'));

        welcome(mailer.mock, 'ada@example.org');

        expect(
            mailer.withFunction('send').withParametersEqualTo('ada@example.org', { subject: 'Good morning' }),
        ).wasCalledOnce();
        expect(mailer.mock.send).not.wasCalledWith('ada@example.org', { subject: 'Good day' });
    });
});
