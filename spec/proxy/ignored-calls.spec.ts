import { Mock, proxyModule, registerMock, replaceProperties, replacePropertiesBeforeEach, reset } from 'mockswap';
import { warningOf, withWarnings } from '../warning-of';

describe('a call that ts-mocking-bird ignores', () => {
    const now = (hook: () => unknown) => void hook();
    const never = () => {};
    const CALLS: Record<string, (clock: any) => void> = {
        'reset(handle)': () => reset(Mock.create()),
        'registerMock with a handle': clock => registerMock(clock, Mock.create()),
        'registerMock with no mocks': clock => registerMock(clock, undefined as any),
        'registerMock with an unknown name': clock => registerMock(clock, { huor: () => 9 }),
        'replaceProperties with no mocks': clock =>
            replaceProperties(clock, undefined as any, { beforeAll: now, afterAll: never }),
        'an entry with no mocks': clock =>
            replacePropertiesBeforeEach(() => [{ package: clock, mocks: undefined as any }], {
                beforeEach: now,
                afterEach: never,
            }),
    };
    for (const [name, call] of Object.entries(CALLS)) {
        it(`is a warning, and changes nothing: ${name}`, () => {
            const clock = proxyModule({ hour: () => 15 });
            const silence = JSON.parse(/"silence": (\[.*\])/.exec(warningOf(() => call(clock))!)![1]!);
            expect(silence[0]).toMatch(/^ignored-call:./);
            withWarnings({ warnings: 'error', silence }, () => call(clock));
            expect(clock.hour()).toBe(15);
        });
    }

    it('still registers the names that are known', () => {
        const clock = proxyModule({ hour: (): number => 15 });
        withWarnings({ warnings: 'off' }, () => registerMock(clock, { hour: () => 9, gone: () => 0 } as any));
        expect(clock.hour()).toBe(9);
    });
});
