import 'mockswap/jasmine';
import 'mockswap/jest';
import 'mockswap/patch';
import { Mock, setupFunction, swap, verifyThat } from 'mockswap';

const clock = { hour: (): number => 0 };
const mocked = Mock.create<typeof clock>().setup(setupFunction('hour', () => 9));

swap(clock, mocked.mock).restore();
verifyThat(mocked.withFunction('hour')).wasNotCalled();

// @ts-expect-error: the replacement returns the wrong type
swap(clock, { hour: () => 'nine' });
