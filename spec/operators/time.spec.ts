import * as rx from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, eventsAtEnd, eventsOf, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const timed = {
  delay: [c.delay(5), [1, 2]],
  debounce: [c.debounce(5), []],
  throttle: [c.throttle(5), [2]],
  timeout: [c.timeout(60_000), [1, 2]],
  collectByTime: [c.collectByTime(60_000), [[1, 2]]],
  receiveOn: [c.receiveOn(rx.asyncScheduler), [1, 2]],
  subscribeOn: [c.subscribeOn(rx.asyncScheduler), [1, 2]],
  retry: [c.retry(1, { delay: 5 }), [1, 2]],
  interval: [
    c.zipWith(c.interval(5)),
    [
      [1, 0],
      [2, 1],
    ],
  ],
};

afterEach(() => jest.useRealTimers());

describe.each(Object.entries(timed))('%s with the default scheduler', (_, [operator, outputs]) => {
  it('works on real timers', async () => {
    expect(await eventsAtEnd(c.sequence([1, 2]).pipe(operator))).toEqual([...outputs, '|']);
  });

  it('works under a plain TestScheduler', () => {
    const events = new TestScheduler(rx.noop).run(() => eventsOf(c.sequence([1, 2]).pipe(operator)));
    expect(events).toEqual([...outputs, '|']);
  });

  it.each([c.success(), c.failure('x')])(
    'leaves no timer after a cancel, or after the ending %p',
    (completion) => {
      jest.useFakeTimers();
      const source = c.record([1, 2], completion);
      for (const cancelled of [source, source.pipe(c.append(c.never()))]) {
        cancelled.pipe(operator).subscribe({ error: rx.noop }).unsubscribe();
        expect(jest.getTimerCount()).toBe(0);
      }
      const subscription = source.pipe(operator).subscribe({ error: rx.noop });
      for (let turn = 0; turn < 20 && !subscription.closed; turn++) jest.advanceTimersToNextTimer();
      expect([subscription.closed, jest.getTimerCount()]).toEqual([true, 0]);
    },
  );
});

it('really waits on real timers', async () => {
  expect(await eventsAtEnd(c.never().pipe(c.timeout(5, { customError: () => 'late' })))).toEqual([
    { failure: 'late' },
  ]);
  expect(
    await c.firstValue(c.currentValueSubject(1).pipe(c.debounce(30), c.measureInterval())),
  ).toBeGreaterThan(0);
});

it('works with the expectations of a plain TestScheduler', () => {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
    ({ cold, expectObservable }) => {
      expectObservable(cold('-a-#').pipe(c.retry(1, { delay: 2 }), c.replaceError('z'), c.delay(1))).toBe(
        '--a----a-(z|)',
      );
    },
  );
});

it.each([rx.queueScheduler, rx.asapScheduler])('keeps order on other schedulers', async (scheduler) => {
  const chain = c
    .record([1, 2], c.failure('x'))
    .pipe(c.subscribeOn(scheduler), c.receiveOn(scheduler), c.timeout(Infinity, { scheduler }));
  expect(await eventsAtEnd(chain)).toEqual([1, 2, { failure: 'x' }]);
});

it('timeout finishes normally without customError', () =>
  runMarbles(({ cold, expectPublisher }) =>
    expectPublisher(cold('-a------b|').pipe(c.timeout(3))).toBe('-a--|'),
  ));

it('collectByTime emits at its count without resetting the clock, and drops its batch on a failure', () =>
  runMarbles(({ cold, expectPublisher }) => {
    const batches = cold('-a-b-c-d-#').pipe(c.collectByTime(6, { count: 2 }));
    expectPublisher(batches).toBe('---x--y--#', { x: ['a', 'b'], y: ['c'] });
  }));

it.each([
  ['timeout', c.timeout(1000)],
  ['receiveOn', c.receiveOn(rx.asyncScheduler)],
  ['delay', c.delay(0)],
])('%s keeps a value from a timer ahead of a later finish, under fake timers', (_, operator) => {
  jest.useFakeTimers();
  const subject = c.passthroughSubject();
  const events = eventsOf(subject.pipe(operator));
  // These timers stretch a nested one, as hosts do.
  const { setInterval: plain } = globalThis;
  const stretched = jest
    .spyOn(globalThis, 'setInterval')
    .mockImplementationOnce((work, ms) => plain(work, ms + 4));
  subject.next('a');
  stretched.mockRestore();
  subject.complete();
  jest.runAllTimers();
  expect(events).toEqual(['a', '|']);
});

it.each([
  ['stands still', () => 0],
  ['jumps forward', (ms) => (ms >= 10 ? ms + 3_600_000 : ms)],
  ['jumps back', (ms) => (ms >= 10 ? ms - 3_600_000 : ms)],
])('throttle keeps its windows when the clock %s', (_, clock) => {
  const timers = new rx.VirtualTimeScheduler();
  const scheduler = { now: () => clock(timers.now()), schedule: timers.schedule.bind(timers) };
  const [subject, times] = [c.passthroughSubject(), []];
  c.sink(subject.pipe(c.throttle(100, { scheduler })), () => times.push(timers.now()));
  for (const time of [0, 10, 510]) timers.schedule(() => subject.next(time), time);
  timers.flush();
  expect(times).toEqual([0, 100, 510]);
});

it('reports a Defect that is still held back at a cancel', async () => {
  c.sink(c.deferred(throwBug).pipe(c.delay(1000)), {}).unsubscribe();
  expect((await takeReported()).map((defect) => defect.cause)).toEqual([bug]);
});

it('retry goes again at once after a negative delay', () =>
  runMarbles(({ cold, expectPublisher }) =>
    expectPublisher(cold('-a#').pipe(c.retry(2, { delay: () => -40 }))).toBe('-a-a-a#'),
  ));
