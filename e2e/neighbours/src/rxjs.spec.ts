import { m, Mock, verifyInOrder, when } from 'mockswap';
import { BehaviorSubject, Observable, type Observer, of, Subject } from 'rxjs';
import { expect, it } from 'vitest';

it('mocks a class from a package, with what it inherits', () => {
    const subject = Mock.of(BehaviorSubject<number>);
    subject.setupProperty('value', 7);

    subject.mock.next(subject.mock.value + 1);
    subject.mock.subscribe(() => {});

    expect(subject.mock).toBeInstanceOf(Observable);
    expect(subject.mock.next).wasCalledOnceWith(8);
    expect(subject.mock.subscribe).wasCalledOnceWith(m.anyFunction());
});

it('runs the real class until a member is stubbed', () => {
    const subject = Mock.of(Subject<number>, { callThrough: true });
    const [instance, listener] = [new subject.mockConstructor(), Mock.fn()];
    instance.subscribe(listener);
    when(subject.mock.next).isCalledWith(2).thenReturn();

    [1, 2, 3].forEach(n => instance.next(n));

    expect(listener.mock.calls).toEqual([[1], [3]]);
});

it('hands an auto mock over as an observer', () => {
    const observer = Mock.auto<Observer<number>>();

    of(1, 2).subscribe(observer.mock);

    verifyInOrder(observer.mock.next, observer.mock.next, observer.mock.complete);
    expect(observer.mock.error).wasNotCalled();
});
