import { getEventListeners } from 'node:events';
import * as c from 'rxjs-combine';
import { bug, counted, eventsAtEnd, sleep, throwBug } from '../support/events';

const broken = c.deferred(throwBug);

async function drain(iterable) {
  const seen = [];
  try {
    for await (const value of iterable) seen.push(value);
  } catch (thrown) {
    seen.push({ thrown });
  }
  return seen;
}

describe('fromPromise', () => {
  it.each([
    [() => Promise.resolve(1), undefined, [1, '|']],
    [() => Promise.reject(0), undefined, [{ failure: 0 }]],
    [() => Promise.reject('x'), (e) => `${e}!`, [{ failure: 'x!' }]],
    [() => Promise.reject('x'), throwBug, [{ defect: bug }]],
    [() => c.firstValue(broken), String, [{ defect: bug }]],
    [throwBug, String, [{ defect: bug }]],
  ])('ends as its promise does', async (start, onReject, events) => {
    expect(await eventsAtEnd(c.fromPromise(start, onReject))).toEqual(events);
  });

  it('is lazy, aborts on cancel and ignores the rejection that follows', async () => {
    const start = jest.fn((signal) => new Promise((_, reject) => signal.addEventListener('abort', reject)));
    const onReject = jest.fn();
    const source = c.fromPromise(start, onReject);
    expect(start).not.toHaveBeenCalled();
    source.subscribe().unsubscribe();
    await sleep(1);
    expect([start.mock.calls[0][0].aborted, onReject.mock.calls]).toEqual([true, []]);
  });
});

it('firstValue resolves with a value and rejects with anything else', async () => {
  expect(await c.firstValue(c.sequence([1, 2]))).toBe(1);
  await expect(c.firstValue(c.fail(0))).rejects.toBe(0);
  await expect(c.firstValue(c.empty())).rejects.toBeInstanceOf(c.NoOutputError);
});

it('firstResult rejects for a Defect and not for a failure', async () => {
  const results = await Promise.all([c.just(1), c.fail(0), c.empty()].map((source) => c.firstResult(source)));
  expect(results).toEqual([c.success(1), c.failure(0), c.failure(new c.NoOutputError())]);
  await expect(c.firstResult(broken)).rejects.toBeInstanceOf(c.Defect);
});

describe.each([
  ['firstValue', c.firstValue],
  ['firstResult', c.firstResult],
  [
    'values',
    async (source, options) => {
      for await (const value of c.values(source, options)) return value;
    },
  ],
])('%s', (_, read) => {
  it('does not subscribe with a signal that is already aborted', async () => {
    const source = counted(c.just(1));
    await expect(read(source, { signal: AbortSignal.abort('why') })).rejects.toBe('why');
    expect(source.counts.subscriptions).toBe(0);
  });

  it.each(['next', 'error', 'complete', 'abort'])(
    'leaves no listener or subscription after %s',
    async (event) => {
      const [subject, controller] = [c.passthroughSubject(), new AbortController()];
      const outcome = read(subject, controller).catch((error) => error);
      expect(subject.observed).toBe(true);
      (event === 'abort' ? controller : subject)[event]('why');
      const settled = await outcome;
      if (event === 'abort') expect(settled).toBe('why');
      expect([subject.observed, getEventListeners(controller.signal, 'abort')]).toEqual([false, []]);
    },
  );
});

describe('values', () => {
  it('subscribes for each loop, and delivers queued values before a failure', async () => {
    const source = counted(c.record([1, 2], c.failure(undefined)));
    const iterable = c.values(source);
    expect(source.counts.subscriptions).toBe(0);
    expect(await drain(iterable)).toEqual([1, 2, { thrown: undefined }]);
    expect(await drain(iterable)).toHaveLength(3);
  });

  it.each([
    ['dropNewest', [1, 2]],
    ['dropOldest', [3, 4]],
    [() => 'full', [1, 2, { thrown: 'full' }]],
    [throwBug, [1, 2, { thrown: expect.any(c.Defect) }]],
  ])('bounds its queue with %p', async (whenFull, expected) => {
    expect(await drain(c.values(c.sequence([1, 2, 3, 4]), { buffer: { size: 2, whenFull } }))).toEqual(
      expected,
    );
  });

  it('serves overlapping requests in order, and ends those that are left on return', async () => {
    const subject = c.passthroughSubject();
    const unbuffered = c.values(subject, { buffer: { size: 0, whenFull: 'dropNewest' } });
    const iterator = unbuffered[Symbol.asyncIterator]();
    const steps = [iterator.next(), iterator.next(), iterator.next()];
    subject.next(1);
    subject.next(2);
    await iterator.return();
    expect((await Promise.all(steps)).map((step) => step.done || step.value)).toEqual([1, 2, true]);
  });

  it('honours an abort that comes after the source has ended', async () => {
    const controller = new AbortController();
    const iterator = c.values(c.sequence([1, 2]), controller)[Symbol.asyncIterator]();
    await iterator.next();
    controller.abort('why');
    await expect(iterator.next()).rejects.toBe('why');
    expect((await iterator.next()).done).toBe(true);
  });
});
