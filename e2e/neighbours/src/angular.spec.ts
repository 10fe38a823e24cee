import { ErrorHandler, inject, InjectionToken, Injector } from '@angular/core';
import { Mock, verifyNoOtherCalls, when } from 'mockswap';
import { expect, it } from 'vitest';

interface Clock {
    hour(): number;
}

const CLOCK = new InjectionToken<Clock>('clock');

class Greeter {
    private readonly clock = inject(CLOCK);
    private readonly errors = inject(ErrorHandler);

    greet() {
        try {
            return this.clock.hour() < 12 ? 'Good morning' : 'Hello';
        } catch (error) {
            this.errors.handleError(error);
            return 'Hello';
        }
    }
}

it('injects mocks, and destroys the injector without calling them', () => {
    const [clock, errors] = [Mock.auto<Clock>(), Mock.of(ErrorHandler)];
    const injector = Injector.create({
        providers: [
            { provide: Greeter, useFactory: () => new Greeter() },
            { provide: CLOCK, useValue: clock.mock },
            { provide: ErrorHandler, useClass: errors.mockConstructor, deps: [] },
        ],
    });
    when(clock.mock.hour).isCalled.once.thenReturn(9);
    when(clock.mock.hour).isCalled.thenThrow(new Error('stopped'));

    expect([injector.get(Greeter).greet(), injector.get(Greeter).greet()]).toEqual(['Good morning', 'Hello']);
    injector.destroy();

    expect(clock.mock.hour).wasCalled(2);
    expect(errors.withConstructor()).wasCalledOnce();
    expect(errors.mock.handleError).wasCalledOnceWith(new Error('stopped'));
    verifyNoOtherCalls(clock, errors);
});
