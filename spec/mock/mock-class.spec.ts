import { isMock, Mock, when } from 'mockswap';
import { thrownBy } from '../verify/thrown';

class Service {
    static open() {}
    run() {
        return 'real';
    }
}

describe("a mock's class", () => {
    it('has the mock and its heirs as instances, but a subclass has not its own prototype', () => {
        const { mock, mockConstructor: Base }: any = Mock.auto();
        class Child extends Base {}
        expect([mock instanceof Base, Child.prototype instanceof Child, new Child() instanceof Child]).toEqual([
            true,
            false,
            true,
        ]);
    });

    it("gives the mock for a call with no new, and a subclass's own instance where that is compiled to ES5", () => {
        const { mock, mockConstructor: Base }: any = Mock.auto();
        const heir = Object.create(mock);
        expect([Base() === mock, Base.call({}) === mock, Base.call(heir) === heir]).toEqual([true, true, true]);
    });

    it('lists no instance for a new that threw', () => {
        const handle = Mock.of(Service);
        when(handle.mockConstructor as any).isCalled.thenThrow(new Error('No.'));
        thrownBy(() => new handle.mockConstructor());
        expect(handle.instances).toEqual([]);
    });

    it("keeps its own test for instances, whatever the real class's is", () => {
        class Anything {
            static [Symbol.hasInstance]() {
                return true;
            }
            static [Symbol.iterator]() {}
            static toString() {
                return 'real';
            }
        }
        const { mock, mockConstructor }: any = Mock.of(Anything);
        expect([{} instanceof mockConstructor, mock instanceof mockConstructor]).toEqual([false, true]);
        expect([isMock(mockConstructor[Symbol.iterator]), String(mockConstructor)]).toEqual([true, 'real']);
    });

    it('is not cleared with the mock whose field it is', () => {
        const [outer, inner] = [Mock.create<any>(), Mock.of(Service)];
        outer.mock.Service = inner.mockConstructor;
        new inner.mockConstructor();
        outer.clear();
        expect(inner.instances.length).toBe(1);
    });
});
