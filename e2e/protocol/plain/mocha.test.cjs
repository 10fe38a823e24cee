const assert = require('node:assert/strict');
const { m, Mock, VerificationError, verifyThat, when } = require('mockswap');

it('stubs and verifies under Mocha, with no set-up', () => {
    const mailer = Mock.auto();
    when(mailer.mock.send).isCalledWith('ada').thenReturn(true);

    assert.equal(mailer.mock.send('ada'), true);
    verifyThat(mailer.mock.send).wasCalledOnceWith(m.anyString());
});

it('fails with a stack that starts in this file', () => {
    assert.throws(
        () => verifyThat(Mock.fn()).wasCalled(),
        error => error instanceof VerificationError && /never called\.\n +at .*mocha\.test\.cjs:\d+/.test(error.stack),
    );
});
