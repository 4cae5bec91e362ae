import * as c from 'rxjs-combine';
import { bug, eventsOf, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

function pending() {
  const handle = { resolve: null, reject: null };
  const future = c.future((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return { ...handle, future };
}

it('starts at once, runs once and is not rerun by retry', () => {
  const executor = jest.fn((_, reject) => reject('x'));
  const future = c.future(executor);
  expect(executor).toHaveBeenCalledTimes(1);
  expect(eventsOf(future.pipe(c.retry(3)))).toEqual([{ failure: 'x' }]);
  expect(executor).toHaveBeenCalledTimes(1);
  expect('then' in future).toBe(false);
});

it('keeps its first settlement, even against a re-entrant one', () => {
  const { future, resolve, reject } = pending();
  const early = [eventsOf(future, () => reject('x')), eventsOf(future)];
  resolve(1);
  resolve(2);
  expect([...early, eventsOf(future)]).toEqual([
    [1, '|'],
    [1, '|'],
    [1, '|'],
  ]);
});

it('serves those who are left in order of subscription', () => {
  const { future, resolve } = pending();
  const order = [];
  const subscribe = (name) => c.sink(future, () => order.push(name));
  const [a, , b] = ['a', 'stays', 'b'].map(subscribe);
  a.unsubscribe();
  subscribe('later');
  b.unsubscribe();
  resolve(1);
  expect(order).toEqual(['stays', 'later']);
});

it('is silent about a failure that nobody observes, but reports a throw after the settlement', async () => {
  c.future((_, reject) => reject('x'));
  expect(eventsOf(c.future((resolve) => (resolve(1), throwBug())))).toEqual([1, '|']);
  expect((await takeReported()).map((defect) => defect.cause)).toEqual([bug]);
});

it('deferredFuture reruns for retry, and aborts only on a cancel before the settlement', () => {
  const signals = [];
  const source = c.deferredFuture((resolve, reject, signal) => {
    const attempt = signals.push(signal);
    if (attempt === 1) reject('x');
    if (attempt === 2) resolve('ok');
  });
  expect(eventsOf(source.pipe(c.retry(1), c.first()))).toEqual(['ok', '|']);
  source.subscribe().unsubscribe();
  expect(signals.map((signal) => signal.aborted)).toEqual([false, false, true]);
});

it('asFuture subscribes now, caches the first value and fails on none', () => {
  const subject = c.passthroughSubject();
  const future = subject.pipe(c.asFuture());
  subject.next(1);
  expect([subject.observed, eventsOf(future)]).toEqual([false, [1, '|']]);
  expect(eventsOf(c.empty().pipe(c.asFuture()))).toEqual([{ failure: expect.any(c.NoOutputError) }]);
});
