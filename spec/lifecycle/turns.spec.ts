// Demand is fair, counts in the right unit, and lets steps overlap. Times are virtual.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { counting, slowConsumer } from '../support/consumer';
import { eventsOf } from '../support/events';

let scheduler;
beforeEach(() => (scheduler = new rx.VirtualTimeScheduler()));

const step = (ms, maxPublishers) =>
  c.flatMap((n) => c.just(n).pipe(c.delay(ms, { scheduler })), { maxPublishers });
const endless = (value) => counting(Infinity, () => value);

it('merged sources take turns through a step and a loop', async () => {
  const taken = [];
  const merged = c.merge(endless('a'), endless('b')).pipe(c.flatMap(async (x) => x, { maxPublishers: 1 }));
  for await (const value of c.values(merged)) if (taken.push(value) === 9) break;
  expect(taken.slice(1).join('')).toBe('abababab');
});

it('a source behind a step of its own does not keep another from being read', () => {
  const events = eventsOf(
    c.merge(endless('a').pipe(step(1, 2)), endless('b')).pipe(step(100, 1), c.prefix(40)),
  );
  scheduler.flush();
  for (const value of 'ab') expect(events.filter((x) => x === value).length).toBeGreaterThan(10);
});

it('a source whose values are held up does not keep another waiting', () => {
  const consumer = slowConsumer(c.merge(endless('a').pipe(c.delay(1000, { scheduler })), endless('b')));
  for (let n = 0; n < 3; n++) consumer.grant();
  expect(consumer.taken).toEqual(['b', 'b', 'b']);
});

it.each([
  ['collect', () => c.collect(1000), 3],
  ['collectByTime', () => c.collectByTime(1e6, { count: 1000, scheduler }), 3],
  ['dropFirst', () => c.dropFirst(2999), 1],
  ['outputAt', () => c.outputAt(2999), 1],
])('capacity behind %s is counted in rows', (_, make, outputs) => {
  const events = eventsOf(
    counting(3000).pipe(
      c.delay(1, { scheduler }),
      make(),
      step(0, 1),
      c.count(),
      c.map((n) => [n, scheduler.now()]),
    ),
  );
  scheduler.flush();
  expect(events[0][0]).toBe(outputs);
  expect(events[0][1]).toBeLessThanOrEqual(5);
});

it('steps overlap, and read no further ahead than the sum of their limits', () => {
  const source = counting(1000);
  let mostAhead = 0;
  eventsOf(
    source.pipe(step(100, 1), step(100, 1)),
    (n) => (mostAhead = Math.max(mostAhead, source.counts.reads - n + 1)),
  );
  scheduler.flush();
  expect([scheduler.now(), mostAhead]).toEqual([100_100, 2]);
});

it.each([
  ['firstValue', (source) => c.firstValue(source), 1],
  ['firstResult', (source) => c.firstResult(source), 1],
  ['first', (source) => eventsOf(source.pipe(c.first())), 1],
  ['prefix', (source) => eventsOf(source.pipe(c.prefix(3))), 3],
  [
    'wait',
    (source) =>
      eventsOf(
        c.task(function* () {
          yield* c.wait(source);
        }),
      ),
    1,
  ],
  [
    'paginate',
    (source) =>
      eventsOf(
        c.paginate(
          0,
          () => source,
          () => null,
        ),
      ),
    1,
  ],
  ['prefixUntilOutputFrom', (source) => eventsOf(c.never().pipe(c.prefixUntilOutputFrom(source))), 1],
  ['dropUntilOutputFrom', (source) => eventsOf(c.never().pipe(c.dropUntilOutputFrom(source))), 1],
])('%s has capacity for no more than it takes', (_, consume, expected) => {
  const source = counting(100_000);
  consume(source.pipe(c.timeout(5000, { scheduler })));
  scheduler.flush();
  expect(source.counts).toEqual({ reads: expected, closed: true });
});

it('a cancel gives nobody a last turn', () => {
  const [a, b] = [endless('a'), endless('b')];
  const subscription = c.sink(c.merge(a, b.pipe(step(1, 1))).pipe(step(100, 1)), {});
  const before = [a.counts.reads, b.counts.reads];
  subscription.unsubscribe();
  expect([a.counts.reads, b.counts.reads]).toEqual(before);
});

describe('once a value has been dropped on its way to a consumer of few values', () => {
  it.each([
    ['filter', () => c.filter((n) => n >= 50)],
    ['compactMap', () => c.compactMap((n) => (n >= 50 ? n : undefined))],
    ['dropWhile', () => c.dropWhile((n) => n < 50)],
    ['flatMap', () => c.flatMap((n) => (n >= 50 ? [n] : []))],
  ])('by %s, reading goes on in a batch', (_, dropping) => {
    const events = eventsOf(counting(100).pipe(c.delay(1000, { scheduler }), dropping(), c.prefix(1)));
    scheduler.flush();
    expect([events, scheduler.now()]).toEqual([[50, '|'], 2000]);
  });

  it('firstValue gets the last of 3,000 rows in two rounds', async () => {
    const last = counting(3000).pipe(
      c.delay(1, { scheduler }),
      c.timeout(5000, { scheduler }),
      c.filter((n) => n === 3000),
      c.map(() => scheduler.now()),
    );
    const time = c.firstValue(last);
    scheduler.flush();
    expect(await time).toBe(2);
  });

  it('an endless source still ends, and is closed', () => {
    const source = counting(Infinity);
    const events = eventsOf(
      source.pipe(
        c.delay(1, { scheduler }),
        c.first((n) => n === 10_000),
      ),
    );
    scheduler.flush();
    expect([events, source.counts.closed]).toEqual([[10_000, '|'], true]);
    expect(source.counts.reads).toBeLessThan(15_000);
  });

  it('a limit on the way still holds', () => {
    const source = counting(100);
    eventsOf(
      source.pipe(
        step(10, 2),
        c.first((n) => n === 50),
      ),
    );
    scheduler.flush();
    expect(source.counts.reads).toBeLessThanOrEqual(52);
  });
});
