import 'reflect-metadata';
import { Inject, Injectable, Logger } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { handleOf, Mock, verifyNoOtherCalls, when } from 'mockswap';
import { expect, it } from 'vitest';

interface Mailer {
    send(to: string, text: string): Promise<void>;
}

@Injectable()
class Users {
    async emailOf(_id: number): Promise<string> {
        throw new Error('There is no database in this test.');
    }
    onModuleInit() {
        throw new Error('There is no database in this test.');
    }
}

@Injectable()
class Welcome {
    constructor(
        @Inject(Users) private readonly users: Users,
        @Inject('mailer') private readonly mailer: Mailer,
    ) {}

    async greet(id: number) {
        await this.mailer.send(await this.users.emailOf(id), 'Welcome');
    }
}

it('runs a whole life cycle with mocks as providers', async () => {
    const users = Mock.of(Users);
    const mailer = Mock.auto<Mailer>({}, { strict: true });
    when(users.mock.emailOf).isCalledWith(7).thenResolve('ada@example.org');
    when(mailer.mock.send).isCalled.thenResolve();
    const module = await Test.createTestingModule({
        providers: [Welcome, Users, { provide: 'mailer', useFactory: async () => mailer.mock }],
    })
        .overrideProvider(Users)
        .useValue(users.mock)
        .compile();

    await module.init();
    await module.get(Welcome).greet(7);
    await module.close();

    expect(mailer.mock.send).wasCalledOnceWith('ada@example.org', 'Welcome');
    expect(mailer.members).toEqual(['send']);
    expect(users.mock.onModuleInit).wasCalledOnce();
    verifyNoOtherCalls(mailer);
});

it('fills every missing provider with an auto mock', async () => {
    const module = await Test.createTestingModule({ providers: [Welcome] })
        .useMocker(() => Mock.auto().mock)
        .compile();
    when(module.get(Users).emailOf).isCalled.thenResolve('ada@example.org');

    await module.get(Welcome).greet(7);

    expect(handleOf(module.get<Mailer>('mailer')).withFunction('send')).wasCalledOnceWith('ada@example.org', 'Welcome');
});

it("constructs a class's stand-in with the real one's dependencies", async () => {
    const [welcome, users, mailer] = [Mock.of(Welcome), Mock.auto<Users>(), Mock.auto<Mailer>()];
    const module = await Test.createTestingModule({
        providers: [
            { provide: Welcome, useClass: welcome.mockConstructor },
            { provide: Users, useValue: users.mock },
            { provide: 'mailer', useValue: mailer.mock },
        ],
    }).compile();

    expect(module.get(Welcome)).toBeInstanceOf(Welcome);
    expect(welcome.withConstructor()).wasCalledOnceWith(users.mock, mailer.mock);
});

it("mocks Nest's own Logger, overloads and statics too", () => {
    const logger = Mock.of(Logger);

    new logger.mockConstructor('Users').warn('slow', 'Query');
    logger.mockConstructor.flush();

    expect(logger.mock.warn).wasCalledOnceWith('slow', 'Query');
    expect(logger.withStaticFunction('flush')).wasCalledOnce();
});
