import { setTimeout } from 'node:timers/promises';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { bug, eventsOf, sleep, throwBug } from '../support/events';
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

const rejecting = async () => throwBug();

it.each([
  ['future', () => c.future(rejecting)],
  ['deferredFuture', () => c.deferredFuture(rejecting)],
  ['print', () => c.never().pipe(c.print('', jest.fn().mockImplementationOnce(rejecting)))],
  ['subscribe', () => c.never().pipe(c.handleEvents({ subscribe: rejecting }))],
  ['next', () => c.currentValueSubject(1).pipe(c.handleEvents({ next: rejecting }), c.ignoreOutput())],
])('is what the rejection of an async callback becomes: %s', async (_, make) => {
  const events = eventsOf(make());
  await sleep(0);
  expect(events).toEqual([{ defect: bug }]);
});

it.each([
  ['a settled future', () => c.future(async (resolve) => (resolve(1), throwBug()))],
  ['complete', () => c.empty().pipe(c.handleEvents({ complete: rejecting }))],
  ['cancel', () => c.never().pipe(c.handleEvents({ cancel: rejecting }))],
  ['a returned teardown', () => c.create(() => rejecting)],
  ['an added teardown', () => c.create((subscriber) => subscriber.add(rejecting))],
  ['a cancelled deferredFuture', () => c.deferredFuture(rejecting)],
])('is reported when an async callback rejects after the end: %s', async (_, make) => {
  c.sink(make(), {}).unsubscribe();
  await sleep(0);
  expect((await takeReported()).map((defect) => defect.cause)).toEqual([bug]);
});

it('is not made of the abort that a cancel causes in an async executor', async () => {
  const aborted = jest.fn();
  const slow = c.deferredFuture((_, __, signal) => setTimeout(1000, 0, { signal }).finally(aborted));
  c.sink(slow, {}).unsubscribe();
  await sleep(0);
  expect([aborted.mock.calls.length, await takeReported()]).toEqual([1, []]);
});

it.each([
  ['retry', c.fail(0).pipe(c.retry(1, { delay: () => NaN }))],
  ['create', c.create(() => 1)],
  ['decode', c.just(1).pipe(c.decode(Number))],
  ['unwrapResult', c.just('x'.repeat(1_000_000)).pipe(c.unwrapResult())],
])('has a short message that names %s once', async (name, publisher) => {
  const { message } = await c.firstValue(publisher).catch((error) => error);
  expect(message.split(`${name}: `)).toEqual(['', expect.stringMatching(/^.{1,300}$/)]);
});

it('starts its stack with its own message and then the frames of the cause', () => {
  function readName() {
    throw new TypeError('two\nlines of $1');
  }
  let stack;
  c.just(1)
    .pipe(c.map(readName))
    .subscribe({ error: (defect) => (stack = defect.stack) });
  expect(stack).toMatch(/^Defect: map: two\nlines of \$1\n +at .*readName/);
});

it('takes the bare frames of Firefox and Safari, and keeps its own for a cause without any', () => {
  expect(new c.Defect({ stack: 'readName@app.js:1:2\n' }).stack).toBe('readName@app.js:1:2\n');
  expect(new c.Defect('text').stack).toContain('defect.spec.ts');
});
