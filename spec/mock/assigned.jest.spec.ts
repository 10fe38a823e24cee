import { Mock } from 'mockswap';

it("doubts a member under Jest's own mock only once that has had a call which ours has not", () => {
    const service = Mock.of({ send() {} });
    service.mock.send = jest.fn();
    expect(service.withFunction('send')).wasNotCalled();
    service.mock.send();
    expect(() => expect(service.withFunction('send')).wasNotCalled()).toThrow('was replaced by');
    expect(() => expect(service.withFunction('send')).not.wasCalled()).toThrow('was replaced by');
});
