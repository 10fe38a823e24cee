const { Mock, when } = require('mockswap');

Mock.module('node:os', real => {
    const os = Mock.of(real);
    when(os.mock.hostname).isCalled.thenReturn('fake');
    return os;
});
