import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { bug, eventsOf, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

it.each([
  [new Error('boom'), 'map: boom'],
  ['text', 'map: text'],
  [{ code: 7 }, 'map: {"code":7}'],
  [undefined, 'map: undefined'],
  [Symbol('s'), 'map: Symbol(s)'],
  [Object.create(null), 'map: {}'],
  [{ n: 1n }, 'map: object'],
])('repeats the cause %p in its message', async (thrown, message) => {
  const throwing = c.map(() => {
    throw thrown;
  });
  const defect = await c.firstValue(c.just(1).pipe(throwing)).catch((error) => error);
  expect(defect).toBeInstanceOf(Error);
  expect([defect.name, defect.message, defect.cause]).toEqual(['Defect', message, thrown]);
});

it('is never wrapped twice', () => {
  const rethrow = c.catchDefect((defect) => {
    throw defect;
  });
  expect(eventsOf(c.just(1).pipe(c.map(throwBug), rethrow, c.assertNoFailure()))).toEqual([{ defect: bug }]);
});

it('is an ordinary error to stock RxJS', () => {
  const caught = c.just(1).pipe(
    c.map(throwBug),
    rx.catchError((error) => [error.message]),
  );
  expect(eventsOf(caught)).toEqual(['map: bug', '|']);
});

it('does not take a lookalike for a Defect', () => {
  const lookalike = Object.assign(new Error(), { name: 'Defect', cause: 1 });
  expect([lookalike, null, undefined, 0].map(c.isDefect)).toEqual([false, false, false, false]);
});

it.each([undefined, null, 0, '', false, NaN])('carries the failure %p unwrapped', (failure) => {
  const chain = c
    .fail(failure)
    .pipe(c.retry(1), c.mapError(rx.identity), c.preservingFailure(rx.share()), c.asFuture());
  expect(eventsOf(chain)).toEqual([{ failure }]);
  expect(eventsOf(chain.pipe(c.toResult(), c.unwrapResult()))).toEqual([{ failure }]);
});

it('makes a Defect of a source that cannot be subscribed to', () => {
  const closed = new rx.Subject();
  closed.unsubscribe();
  expect(eventsOf(closed.pipe(c.replaceError(0)))).toEqual([
    { defect: expect.any(rx.ObjectUnsubscribedError) },
  ]);
});

it('reports a throwing teardown, runs the others and lets the stream go on', async () => {
  const order = [];
  const inner = c.create((subscriber) => {
    subscriber.add(() => order.push(1));
    subscriber.add(throwBug);
    subscriber.add(new rx.Subscription(() => order.push(2)));
    subscriber.complete();
    return () => order.push(3);
  });
  expect(
    eventsOf(
      c.just(1).pipe(
        c.flatMap(() => inner),
        c.replaceEmpty('on'),
      ),
    ),
  ).toEqual(['on', '|']);
  expect(order).toEqual([1, 2, 3]);
  expect((await takeReported()).map((error) => [c.isDefect(error), error.message])).toEqual([
    [true, expect.stringContaining('bug')],
  ]);
});

it('reports a Defect that comes after the cancel', async () => {
  const subject = c.passthroughSubject();
  const subscription = c.sink(subject.pipe(c.map(() => (subscription.unsubscribe(), throwBug()))), {});
  subject.next(1);
  expect((await takeReported()).map((error) => error.cause)).toEqual([bug]);
});

it('reports a Defect that comes while the ending is being delivered', async () => {
  const subject = c.passthroughSubject();
  const chain = subject.pipe(c.prefixWhile((n) => (n ? throwBug() : false)));
  c.sink(chain, { complete: () => subject.next(1) });
  subject.next(0);
  expect((await takeReported()).map((error) => error.cause)).toEqual([bug]);
});
