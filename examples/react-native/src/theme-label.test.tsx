import { render, screen } from '@testing-library/react-native';
import { swap } from 'mockswap';
import * as ReactNative from 'react-native';
import { ThemeLabel } from './theme-label';

// The first render compiles much of React Native.
jest.setTimeout(120_000);

it('follows the dark scheme', () => {
    swap(ReactNative, { useColorScheme: () => 'dark' as const });

    render(<ThemeLabel />);

    expect(screen.getByText('Night')).toBeOnTheScreen();
});

it('is light by default', () => {
    render(<ThemeLabel />);

    expect(screen.getByText('Day')).toBeOnTheScreen();
});
