// What `lib/runtime` assumes about RxJS beyond its documented API, as the architecture page lists it. Apart from the
// last, these specs use RxJS alone, so one that fails after an upgrade of RxJS names the assumption that has broken.
import * as rx from 'rxjs';
import * as combine from 'rxjs-combine';

/** An observer that is also a Subscription, as a Link is. */
class Observing extends rx.Subscription {
  events = [];
  next(value) {
    this.events.push(value);
  }
  error() {}
  complete() {}
}

it('subscribes an observer that is also a Subscription as it is, and gives it the teardown', () => {
  const observer = new Observing();
  const teardown = jest.fn();
  let given;
  const returned = new rx.Observable((subscriber) => ((given = subscriber), teardown)).subscribe(observer);
  expect(given).toBe(observer);
  expect(returned).toBe(observer);
  observer.unsubscribe();
  expect(teardown).toHaveBeenCalledTimes(1);
});

it('stops a synchronous source through its own operators when such an observer unsubscribes', () => {
  const observer = new Observing();
  const seen = [];
  rx.range(0, 100)
    .pipe(rx.tap((n) => (seen.push(n), n === 2 && observer.unsubscribe())))
    .subscribe(observer);
  expect(seen).toEqual([0, 1, 2]);
});

it('calls the subscribe function with the Observable as `this`', () => {
  const subscribe = jest.fn();
  const observable = new rx.Observable(subscribe);
  observable.subscribe();
  expect(subscribe.mock.contexts[0]).toBe(observable);
});

it('lets a Subscription that ends leave its parent through `remove`', () => {
  const [parent, child] = [new rx.Subscription(), new rx.Subscription()];
  const remove = jest.spyOn(parent, 'remove');
  parent.add(child);
  child.unsubscribe();
  expect(remove).toHaveBeenCalledWith(child);
});

it('closes a Subscription before it runs the teardowns', () => {
  const seen = [];
  const subscription = new rx.Subscription(() => seen.push(subscription.closed));
  subscription.unsubscribe();
  expect(seen).toEqual([true]);
});

it.each(['error', 'complete'])(
  'sets `isStopped` on a Subject before its subscribers hear of %s',
  (ending) => {
    const subject = new rx.Subject();
    const seen = [subject.isStopped];
    subject.subscribe({ [ending]: () => seen.push(subject.isStopped) });
    subject[ending]('reason');
    expect(seen).toEqual([false, true]);
  },
);

it('tells `onStoppedNotification` of a late event only from its own subscribers, and so not from our operators', () => {
  const late = new rx.Observable((subscriber) => (subscriber.complete(), subscriber.next('late')));
  const onStoppedNotification = jest.fn();
  const countFor = (operator) => {
    onStoppedNotification.mockClear();
    late.pipe(operator).subscribe();
    jest.runAllTimers();
    return onStoppedNotification.mock.calls.length;
  };
  jest.useFakeTimers();
  rx.config.onStoppedNotification = onStoppedNotification;
  try {
    expect([countFor(rx.map(String)), countFor(combine.map(String))]).toEqual([1, 0]);
  } finally {
    rx.config.onStoppedNotification = null;
    jest.useRealTimers();
  }
});
