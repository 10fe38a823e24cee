import { Mock } from 'mockswap';

it("hands a recorded function to the runner's own matchers, and takes its asymmetric ones", () => {
    const double = Mock.fn((value: number) => value * 2);
    double(4);

    expect(double).toHaveBeenCalledWith(4);
    expect(double).not.toHaveBeenCalledWith(5);
    expect(double).toHaveReturnedWith(8);
    expect(double).wasCalledWith(expect.any(Number));
    expect(double).wasNotCalledWith(expect.any(String));
});
