import assert from 'node:assert/strict';
import { it } from 'node:test';
import { m, Mock, VerificationError, verifyThat, when } from 'mockswap';

it('stubs and verifies under node:test, with no set-up', () => {
    const mailer = Mock.auto();
    when(mailer.mock.send).isCalledWith('ada').thenReturn(true);

    assert.equal(mailer.mock.send('ada'), true);
    verifyThat(mailer.mock.send).wasCalledOnceWith(m.anyString());
});

it('fails with a stack that starts in this file', () => {
    assert.throws(
        () => verifyThat(Mock.fn()).wasCalled(),
        error => error instanceof VerificationError && /never called\.\n +at .*node\.test\.js:\d+/.test(error.stack),
    );
});
