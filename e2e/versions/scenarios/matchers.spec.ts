import { m, Mock } from 'mockswap';

// Made while the file loads, when Jasmine takes no matchers.
const mailer = Mock.create<{ send(): void }>();

describe("the runner's expect", () => {
    it('has the matchers', () => {
        const send = Mock.fn();
        send('Ada', { subject: 'Hi' });

        expect(send).wasCalledOnceWith('Ada', { subject: m.anyString() });
        expect(send).not.wasCalledWith('Bob', m.anything());
        expect(mailer.setupFunction('send')).wasNotCalled();
    });

    it("takes m's values in its own toEqual", () => {
        expect({ id: 7 }).toEqual({ id: m.anyNumber() });
        expect({ id: '7' }).not.toEqual({ id: m.anyNumber() });
    });
});
