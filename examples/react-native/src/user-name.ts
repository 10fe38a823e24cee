import AsyncStorage from '@react-native-async-storage/async-storage';

export async function userName(): Promise<string> {
    return (await AsyncStorage.getItem('name')) ?? 'Guest';
}
