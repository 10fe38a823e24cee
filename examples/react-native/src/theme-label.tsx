import { Text, useColorScheme } from 'react-native';

export function ThemeLabel() {
    return <Text>{useColorScheme() === 'dark' ? 'Night' : 'Day'}</Text>;
}
