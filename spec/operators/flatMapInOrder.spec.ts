import fc from 'fast-check';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { counting } from '../support/consumer';
import { eventsAtEnd, eventsOf, sleep } from '../support/events';

it('runs its inner sources at once, and the oldest emits without delay', () =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const inners = { a: cold('--1-----2|'), b: cold('-3|'), c: cold('-4-----------5|') };
    expectPublisher(cold('abc|').pipe(c.flatMapInOrder((key) => inners[key]))).toBe('--1-----2(34)--5|');
    expectSubscriptions(inners.b.subscriptions).toBe('-^-!');
  }));

it('fails at once, without the outputs that were waiting', () =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const inners = { a: cold('-1-------|'), b: cold('-2|'), c: cold('--#', {}, 'x') };
    expectPublisher(cold('abc|').pipe(c.flatMapInOrder((key) => inners[key]))).toBe('-1--#', undefined, 'x');
    expectSubscriptions(inners.a.subscriptions).toBe('^---!');
  }));

it('holds pull back while finished sources wait behind a slow one', () => {
  const [source, slow] = [counting(100), c.passthroughSubject()];
  const events = eventsOf(source.pipe(c.flatMapInOrder((n) => (n === 1 ? slow : [n]), { maxPublishers: 3 })));
  expect([source.counts.reads, events]).toEqual([3, []]);
  slow.complete();
  expect([source.counts.reads, events.length]).toEqual([100, 100]);
});

it('lets an inner pull read only a little before its turn', () => {
  const [slow, rows] = [c.passthroughSubject(), counting(1000)];
  const events = eventsOf(
    c.sequence([slow, rows]).pipe(
      c.flatMapInOrder((inner) => inner),
      c.count(),
    ),
  );
  expect(rows.counts.reads).toBe(16);
  slow.complete();
  expect(events).toEqual([1000, '|']);
});

it('orders promises, and ends with the first rejection', async () => {
  const load = (ms) => sleep(ms).then(() => (ms === 1 ? Promise.reject('x') : ms));
  expect(await eventsAtEnd(c.sequence([30, 2, 10]).pipe(c.flatMapInOrder(load)))).toEqual([30, 2, 10, '|']);
  expect(await eventsAtEnd(c.sequence([500, 1]).pipe(c.flatMapInOrder(load)))).toEqual([{ failure: 'x' }]);
});

it('keeps its order when transform sends more values', () => {
  const subject = c.passthroughSubject();
  const feeding = (n) => (n === 1 && (subject.next(2), subject.next(3), subject.complete()), [n, n]);
  const events = eventsOf(subject.pipe(c.flatMapInOrder(feeding, { maxPublishers: 2 })));
  subject.next(1);
  expect(events).toEqual([1, 1, 2, 2, 3, 3, '|']);
});

it('takes 100,000 queued values without growing the stack', () => {
  const slow = c.passthroughSubject();
  const rows = c.sequence(Array(100_000).keys());
  const events = eventsOf(
    rows.pipe(
      c.flatMapInOrder((n) => (n ? c.just(n) : slow), { maxPublishers: 2 }),
      c.count(),
    ),
  );
  slow.complete();
  expect(events).toEqual([99_999, '|']);
});

it('emits everything in order, and keeps to its limit, whatever the timing', () => {
  const delays = fc.array(fc.array(fc.nat(5), { maxLength: 3 }), { maxLength: 12 });
  const property = fc.property(
    delays,
    fc.integer({ min: 1, max: 5 }),
    fc.boolean(),
    (plan, limit, isPulled) => {
      const expected = plan.flatMap((times, input) => times.map((_, output) => [input, output]));
      let events;
      runMarbles(() => {
        const inner = (input) => {
          // Every output of the sources that have given up their slots is out.
          expect(events?.length ?? 0).toBeGreaterThanOrEqual(
            expected.filter(([n]) => n <= input - limit).length,
          );
          const timed = (output) => c.just([input, output]).pipe(c.delay(plan[input][output]));
          return c.sequence([...plan[input].keys()]).pipe(c.flatMap(timed, { maxPublishers: 1 }));
        };
        const inputs = (isPulled ? c.pull : c.sequence)([...plan.keys()]);
        events = eventsOf(inputs.pipe(c.flatMapInOrder(inner, { maxPublishers: limit })));
      });
      expect(events).toEqual([...expected, '|']);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([0, 1.5, NaN])('refuses maxPublishers: %p', (maxPublishers) =>
  expect(() => c.flatMapInOrder(c.just, { maxPublishers })).toThrow(RangeError),
);
