import * as storage from '@react-native-async-storage/async-storage';
import { Mock, when } from 'mockswap';
import { userName } from './user-name';

Mock.module(storage); // It would throw as it loads, for want of its native half.

it('reads the stored name', async () => {
    when(storage.default.getItem).isCalledWith('name').thenResolve('Ada');

    expect(await userName()).toBe('Ada');
});

it('falls back to a guest', async () => {
    expect(await userName()).toBe('Guest');
});
