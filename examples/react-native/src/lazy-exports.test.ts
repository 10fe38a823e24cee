import { Mock, swap } from 'mockswap';
import * as ReactNative from 'react-native';

// Each export loads on first use, and the deprecated ones warn as they do.
it('loads no other export for a swap', () => {
    const warn = Mock.fn();
    swap(console, { warn });

    swap(ReactNative, { useColorScheme: () => 'dark' as const }).restore();

    expect(warn).wasNotCalled();
});
