// Random chains between a `pull` source and a slow consumer, on timers that fire late and out of turn.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { Gate } from '../../lib/runtime/backpressure/gate';
import { counting, slowConsumer } from '../support/consumer';
import { unrulyScheduler } from '../support/unruly';

const LENGTH = 60;

function* naturals() {
  for (let n = 0; ; n++) yield n;
}

/** Each gives one output for each value, so that what is read and not yet taken can be counted. */
const operators = {
  map: () => c.map(rx.identity),
  filter: () => c.filter(() => true),
  retry: () => c.retry(1),
  result: () => rx.pipe(c.toResult(), c.unwrapResult()),
  validate: () => c.validate(rx.identity),
  delay: (scheduler) => c.delay(2, { scheduler }),
  receiveOn: c.receiveOn,
  subscribeOn: c.subscribeOn,
  timeout: (scheduler) => c.timeout(1e6, { scheduler }),
  flatMap: () => c.flatMap(c.just),
  flatMapOne: (scheduler) =>
    c.flatMap((n) => c.just(n).pipe(c.delay(1, { scheduler })), { maxPublishers: 1 }),
  flatMapThree: (scheduler) =>
    c.flatMap((n) => c.pull([n]).pipe(c.delay(n % 3, { scheduler })), { maxPublishers: 3 }),
  batches: () =>
    rx.pipe(
      c.collect(3),
      c.flatMap((batch) => c.pull(batch), { maxPublishers: 1 }),
    ),
  zip: (scheduler) =>
    rx.pipe(
      c.zipWith(c.pull(naturals).pipe(c.receiveOn(scheduler))),
      c.map(([n]) => n),
    ),
  merge: () => c.mergeWith(c.pull([])),
  prepend: () => c.prepend(c.pull([])),
  fallback: () => (source) => c.fail('x').pipe(c.catchFailure(() => source)),
  paginate: () => (source) => c.paginate(0, c.just, () => null).pipe(c.flatMapLatest(() => source)),
};

/** How far each may read ahead, by the rule that the manual states. The others add nothing. */
const allowances = { flatMapOne: 1, flatMapThree: 3 };

/** The capacity of the consumer, in values of the source. */
const boundOf = (chain, slots) =>
  chain.reduceRight(
    (capacity, name) => (name === 'batches' ? (capacity + 1) * 3 : capacity + (allowances[name] ?? 0)),
    slots || 1,
  );

const plans = fc.record({
  chain: fc.array(fc.constantFrom(...Object.keys(operators)), { maxLength: 5 }),
  lateness: fc.array(fc.nat(4), { minLength: 1, maxLength: 5 }),
  slots: fc.nat(3),
  bursts: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 }),
});

it('delivers everything, never stalls while the consumer has capacity, and reads a bounded way ahead', () => {
  fc.assert(
    fc.property(plans, ({ chain, lateness, slots, bursts }) => {
      const scheduler = unrulyScheduler(lateness);
      const source = counting(LENGTH);
      let consumer = undefined;
      let mostAhead = 0;
      const watched = source.pipe(
        c.handleEvents({
          next: (n) => void (mostAhead = Math.max(mostAhead, n - (consumer?.taken.length ?? 0))),
        }),
      );
      consumer = slowConsumer(watched.pipe(...chain.map((name) => operators[name](scheduler))), slots);

      for (let round = 0; consumer.endings.length === 0; round++) {
        // The time-out's timer is the only one that lies further ahead.
        scheduler.flush(scheduler.now() + 1000);
        // These run in every round, and each call of `expect` would record a stack trace.
        if (consumer.taken.length < LENGTH) assert.equal(consumer.isHolding(), slots || 1);
        assert.ok(round < LENGTH + 3, 'It has stalled');
        for (let n = 0; n < bursts[round % bursts.length]; n++) consumer.grant();
      }
      expect(consumer.endings).toEqual(['|']);
      expect(consumer.taken.sort((a, b) => a - b)).toEqual(Array.from({ length: LENGTH }, (_, n) => n + 1));
      expect(mostAhead).toBeLessThanOrEqual(3 * (chain.length + 1));
      expect(mostAhead).toBeLessThanOrEqual(boundOf(chain, slots));
    }),
    { seed: 12, numRuns: 3000 },
  );
});

/** Merges `count` sources, each behind `own`, into `chain` and a consumer that takes `wanted` values. */
function merged({ chain, lateness, slots }, own, count, wanted) {
  const scheduler = unrulyScheduler(lateness);
  const through = (names) => names.map((name) => operators[name](scheduler));
  const sources = Array.from({ length: count }, (_, index) =>
    counting(Infinity, () => index).pipe(...through(own[index % own.length])),
  );
  const consumer = slowConsumer(c.merge(...sources).pipe(...through(chain)), slots);
  for (let round = 0; round < wanted; round++) {
    scheduler.flush(scheduler.now() + 100);
    consumer.grant();
  }
  return consumer.taken.slice(0, wanted);
}

const owns = fc.array(
  fc.array(fc.constantFrom('map', 'delay', 'flatMapOne', 'flatMapThree', 'validate'), { maxLength: 2 }),
  { minLength: 1, maxLength: 3 },
);

it('gives each of several sources its turns', () => {
  fc.assert(
    fc.property(plans, owns, (plan, own) => {
      const taken = merged(plan, own, 3, 150).slice(50);
      // Sources that are alike get the same share, and none gets less than a fifth of what is fair. `flatMapThree`
      // takes a different time for each source.
      const areAlike = own.length === 1 && !own[0].includes('flatMapThree');
      const shares = [0, 1, 2].map((index) => taken.filter((value) => value === index).length);
      expect(Math.min(...shares)).toBeGreaterThanOrEqual(areAlike ? 25 : 7);
    }),
    { seed: 13, numRuns: 300 },
  );
});

it('asks a number of questions that grows linearly with the sources', () => {
  // A spy would keep the arguments and the result of every call.
  const { needBeyond } = Gate.prototype as never as { needBeyond(...args): unknown };
  let calls = 0;
  Object.assign(Gate.prototype, {
    needBeyond(...args) {
      calls++;
      return needBeyond.apply(this, args);
    },
  });
  const questions = (plan, own, count) => {
    calls = 0;
    merged(plan, own, count, 2 * count);
    return calls;
  };
  fc.assert(
    fc.property(plans, owns, (plan, own) =>
      expect(questions(plan, own, 300)).toBeLessThan(15 * questions(plan, own, 30)),
    ),
    { seed: 14, numRuns: 25 },
  );
  Object.assign(Gate.prototype, { needBeyond });
});
