import { Mock } from 'mockswap';

export const find = Mock.fn(() => 7);
