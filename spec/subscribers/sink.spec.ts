import { getEventListeners } from 'node:events';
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
