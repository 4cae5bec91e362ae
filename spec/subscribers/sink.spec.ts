import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { Subscription } from 'rxjs';
import * as c from 'rxjs-combine';
import { bug, counted, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

it('calls the methods of an observer with only their event', () => {
  const observer = {
    log: [],
    next(...args) {
      this.log.push(args);
    },
    complete(...args) {
      this.log.push(args);
    },
  };
  const next = jest.fn();
  expect(c.sink(c.just(1), observer)).toBeInstanceOf(Subscription);
  c.sink(c.just(1), next);
  expect([observer.log, next.mock.calls, next.mock.contexts]).toEqual([[[1], []], [[1]], [undefined]]);
});

it('gives a Defect to defect, or reports it, and never to error', async () => {
  const [error, defect] = [jest.fn(), jest.fn()];
  const broken = c.just(1).pipe(c.map(throwBug));
  c.sink(broken, { error, defect });
  c.sink(broken, { error });
  expect(error).not.toHaveBeenCalled();
  expect([defect.mock.calls[0][0], ...(await takeReported())].map((d) => d.cause)).toEqual([bug, bug]);
});

it('reports a throw from any handler, and goes on', async () => {
  const [error, defect] = [jest.fn(), jest.fn()];
  c.sink(c.sequence([1, 2]), { next: throwBug, complete: throwBug, error, defect });
  c.sink(c.fail('x'), { error: throwBug, defect });
  expect(await takeReported()).toEqual([bug, bug, bug, bug]);
  expect([error.mock.calls, defect.mock.calls]).toEqual([[], []]);
});

it('reports a failure that untyped code left unhandled', async () => {
  c.sink(c.fail('x'), {});
  expect(await takeReported()).toEqual(['x']);
});

it('stops a synchronous source when the signal aborts', () => {
  const controller = new AbortController();
  const next = jest.fn();
  const source = c.sequence([1, 2, 3]).pipe(c.handleEvents({ next }));
  expect(c.sink(source, () => controller.abort(), controller).closed).toBe(true);
  expect(next).toHaveBeenCalledTimes(1);
});

it('does not subscribe with an aborted signal, and leaves no listener', () => {
  const source = counted(c.never());
  expect(c.sink(source, {}, { signal: AbortSignal.abort() }).closed).toBe(true);
  expect(source.counts.subscriptions).toBe(0);
  const { signal } = new AbortController();
  c.sink(c.just(1), {}, { signal });
  c.sink(source, {}, { signal }).unsubscribe();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it('assign writes each value until it is cancelled', () => {
  const [subject, target] = [c.currentValueSubject(1), { n: 0 }];
  const subscription = c.assign(subject, target, 'n');
  subject.next(2);
  subscription.unsubscribe();
  subject.next(3);
  expect(target.n).toBe(2);
});

it('assign stops when its signal aborts, and leaves no listener on it', () => {
  const [subject, target, controller] = [c.currentValueSubject(1), { n: 0 }, new AbortController()];
  c.assign(c.just(0), target, 'n', controller);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  const subscription = c.assign(subject, target, 'n', { signal: controller.signal });
  controller.abort();
  subject.next(2);
  expect([target.n, subscription.closed, subject.observed]).toEqual([1, true, false]);
});

it('assign does not subscribe with a signal that has aborted', () => {
  const start = jest.fn(() => [1]);
  expect(c.assign(c.deferred(start), { n: 0 }, 'n', { signal: AbortSignal.abort() }).closed).toBe(true);
  expect(start).not.toHaveBeenCalled();
});

it('assign refuses a signal that is none', () =>
  expect(() => c.assign(c.just(1), { n: 0 }, 'n', { signal: 5 })).toThrow(
    'assign: signal must be an AbortSignal, got 5',
  ));

it('reports the rejection of an async handler as it does a throw', async () => {
  c.sink(c.just(1), async () => throwBug());
  c.sink(c.fail('x'), { error: async () => throwBug() });
  await Promise.resolve();
  await Promise.resolve();
  expect(await takeReported()).toEqual([bug, bug]);
});

it('puts one listener on a signal, however many sinks share it', () => {
  const controller = new AbortController();
  const subscriptions = Array.from({ length: 20 }, () => c.sink(c.never(), {}, controller));
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  subscriptions[0].unsubscribe();
  controller.abort();
  expect(subscriptions.filter(({ closed }) => !closed)).toEqual([]);
});

it("keeps Subscription's contract over random adds, removes and cancels", () => {
  const index = fc.nat(3);
  const steps = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'remove', 'unsubscribe'), index, fc.nat(6)));
  function play(make, script) {
    const log = [];
    const subscriptions = [0, 1, 2, 3].map(make);
    const teardowns = [
      ...subscriptions,
      new Subscription(() => log.push('stock')),
      () => log.push('a'),
      () => log.push('b'),
    ];
    for (const [method, target, teardown] of script) {
      subscriptions[target][method](teardowns[teardown]);
      log.push(subscriptions.map(({ closed }) => closed));
    }
    return log;
  }
  fc.assert(
    fc.property(steps, (script) => {
      expect(play(() => c.sink(c.never(), {}), script)).toEqual(play(() => new Subscription(), script));
    }),
    { seed: 3, numRuns: 5000 },
  );
});
