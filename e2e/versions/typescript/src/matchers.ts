// For each runner's `expect`. Where that is no global, the test puts its import before this line.
import { m, Mock } from 'mockswap';

const send = Mock.fn((_to: string) => true);

expect(send).wasCalledOnceWith(m.anyString());
expect(send).not.wasCalled(2);
// @ts-expect-error: the argument is a string
expect(send).not.wasLastCalledWith(7);
// @ts-expect-error: the argument is a string
expect(send).wasCalledWith(7);
// @ts-expect-error: there is no such matcher
expect(send).wasCalledTwice();
