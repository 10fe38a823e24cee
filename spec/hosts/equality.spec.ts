import { Mock } from 'mockswap';

describe("the runner's own equality, with its entry loaded", () => {
    it('takes an auto or a chain mock for itself alone', () => {
        for (const make of [Mock.auto, Mock.chain] as (() => { mock: object })[]) {
            const [one, other] = [make().mock, make().mock];
            expect({ mock: one }).toEqual({ mock: one });
            expect({ mock: one }).not.toEqual({ mock: other });
        }
    });
});
