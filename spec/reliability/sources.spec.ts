// Random pipelines over every kind of source, which may stall, fail or be slow to close. Time is virtual: a run that
// has not ended when no timer is left will never end.
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import * as c from 'rxjs-combine';

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] }));
afterEach(() => jest.useRealTimers());

const forever = () => new Promise(() => {});
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs the clock until `promise` settles, and gives its outcome and the time that it took. */
async function runToEnd(promise) {
  const start = Date.now();
  let outcome;
  promise.then(
    (value) => (outcome = { value, time: Date.now() - start }),
    (error) => (outcome = { error }),
  );
  for (;;) {
    await new Promise(setImmediate);
    if (outcome || jest.getTimerCount() === 0) break;
    jest.advanceTimersToNextTimer();
  }
  jest.clearAllTimers();
  return outcome;
}

const rowsOf = (length) => Array.from({ length }, (_, n) => `${n}\n`);

/** The trouble strikes before the row `at`, in the first reading only. */
function* syncRows({ length, trouble, at }, isFirst) {
  for (const [index, row] of rowsOf(length).entries()) {
    if (isFirst && index === at && trouble === 'fails') throw 'broken';
    yield row;
  }
}

async function* asyncRows(plan, isFirst) {
  try {
    for (const row of syncRows(plan, isFirst)) {
      if (isFirst && Number(row) === plan.at && plan.trouble === 'stalls') await forever();
      yield row;
    }
  } finally {
    if (plan.closeTime) await sleep(plan.closeTime);
  }
}

const kinds = {
  generator: syncRows,
  asyncGenerator: asyncRows,
  nodeStream: (plan, isFirst) => Readable.from(asyncRows(plan, isFirst)),
  readline: (plan, isFirst) => createInterface({ input: Readable.from(asyncRows(plan, isFirst)) }),
  webStream: (plan, isFirst) => ReadableStream.from(asyncRows(plan, isFirst)),
  teeBranch: (plan, isFirst) => ReadableStream.from(asyncRows(plan, isFirst)).tee()[0],
};

const later = (ms) => (value) => c.just(value).pipe(c.delay(ms));
const uneven = (n) => later((n * 7) % 5)(n);

/** Each passes every row on. */
const operators = {
  map: () => c.map((n) => n),
  delay: () => c.delay(3),
  oneAtATime: () => c.flatMap(uneven, { maxPublishers: 1 }),
  fourAtATime: () => c.flatMap(uneven, { maxPublishers: 4 }),
  allAtOnce: () => c.flatMap(uneven),
  inOrder: () => c.flatMapInOrder(uneven, { maxPublishers: 3 }),
  promises: () => c.flatMapInOrder((n) => sleep(n % 3).then(() => n), { maxPublishers: 2 }),
  collected: () => (source) =>
    source.pipe(
      c.collect(),
      c.flatMap((all) => all),
    ),
  batches: () => (source) =>
    source.pipe(
      c.collect(3),
      c.flatMap(later(1), { maxPublishers: 1 }),
      c.flatMap((all) => all),
    ),
  failsOnce() {
    let calls = 0;
    const save = (n) => (calls++ ? later(8)(n) : later(5)(n).pipe(c.flatMap(() => c.fail('offline'))));
    return c.flatMap(save, { maxPublishers: 4 });
  },
};

const loop = async (publisher, onRow = () => {}) => {
  const rows = [];
  for await (const row of c.values(publisher)) {
    rows.push(row);
    if ((await onRow()) === 'break') break;
  }
  return rows;
};
const takingAll = {
  collect: (publisher) => c.firstValue(publisher.pipe(c.collect())),
  loop,
  slowLoop: (publisher) => loop(publisher, () => sleep(2)),
};
const takingOne = {
  firstValue: async (publisher) => [await c.firstValue(publisher)],
  prefix: (publisher) => takingAll.collect(publisher.pipe(c.prefix(1))),
  prefixInLoop: (publisher) => loop(publisher.pipe(c.prefix(1))),
  wait: (publisher) =>
    c.firstValue(
      c.task(function* () {
        return [yield* c.wait(publisher)];
      }),
    ),
};
const consumers = { ...takingAll, ...takingOne, breaks: (publisher) => loop(publisher, () => 'break') };

const oneOf = (table) => fc.constantFrom(...Object.keys(table));

function sourceOf(plan) {
  let readings = 0;
  const make = () => kinds[plan.kind](plan, readings++ === 0);
  if (plan.given === 'deferred') return c.deferred(make);
  return c.pull(plan.given === 'directly' ? make() : make);
}

it('every run ends, and one that finishes normally has delivered every row', async () => {
  const plans = fc.record({
    kind: oneOf(kinds),
    given: fc.constantFrom('directly', 'by a function', 'deferred'),
    length: fc.integer({ min: 1, max: 8 }),
    trouble: fc.constantFrom('none', 'stalls', 'fails'),
    at: fc.nat(4),
    closeTime: fc.constantFrom(0, 30),
    chain: fc.array(oneOf(operators), { maxLength: 3 }),
    retries: fc.nat(2),
    consumer: oneOf(consumers),
  });
  const endings = { finished: 0, failed: 0, usedUp: 0 };

  const property = fc.asyncProperty(plans, async (plan) => {
    const pipeline = sourceOf(plan).pipe(
      c.map(Number),
      c.timeout(1000, { customError: () => 'stalled' }),
      ...plan.chain.map((name) => operators[name]()),
      c.retry(plan.retries),
    );
    const outcome = await runToEnd(consumers[plan.consumer](pipeline));
    expect(outcome).toBeDefined();

    if (c.isDefect(outcome.error)) {
      // Only a source that cannot be made afresh may end so.
      expect([plan.given, outcome.error.message]).toEqual([
        'directly',
        expect.stringContaining('read again'),
      ]);
      endings.usedUp++;
    } else if ('error' in outcome) {
      expect(['stalled', 'broken', 'offline']).toContain(outcome.error);
      endings.failed++;
    } else {
      if (plan.consumer in takingAll)
        expect(new Set(outcome.value)).toEqual(new Set(Array(plan.length).keys()));
      else expect(outcome.value).toHaveLength(1);
      endings.finished++;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(Math.min(...Object.values(endings))).toBeGreaterThan(50);
});

describe('a consumer of one value', () => {
  const plansWith = (names) =>
    fc.record({
      kind: oneOf(kinds),
      given: fc.constantFrom('directly', 'by a function'),
      length: fc.integer({ min: 1, max: 40 }),
      wanted: fc.nat(39),
      before: fc.array(fc.constantFrom(...names), { maxLength: 3 }),
      after: fc.array(fc.constantFrom(...names), { maxLength: 2 }),
      consumer: oneOf(takingOne),
    });

  async function timeToFind(plan, source, consume = takingOne[plan.consumer]) {
    const wanted = plan.wanted % plan.length;
    const pipeline = source.pipe(
      c.map(Number),
      ...plan.before.map((name) => operators[name]()),
      c.filter((n) => n === wanted),
      ...plan.after.map((name) => operators[name]()),
    );
    const outcome = await runToEnd(consume(pipeline));
    expect(outcome?.value).toEqual([wanted]);
    return outcome.time;
  }

  it('takes at most twice the time that it takes with sequence', async () => {
    const property = fc.asyncProperty(plansWith(['map', 'delay', 'allAtOnce', 'collected']), async (plan) => {
      const withSequence = await timeToFind(plan, c.sequence(rowsOf(plan.length)));
      expect(await timeToFind(plan, sourceOf(plan))).toBeLessThanOrEqual(2 * withSequence);
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  // `sequence` ignores `maxPublishers`, so it is no measure for a pipeline that has such a limit.
  it('takes at most twice the time of a consumer without backpressure, where the pipeline has limits', async () => {
    const names = Object.keys(operators).filter((name) => name !== 'failsOnce');
    const property = fc.asyncProperty(plansWith(names), async (plan) => {
      const eager = (pipeline) => new Promise((resolve) => c.sink(pipeline, (row) => resolve([row])));
      const withoutBackpressure = await timeToFind(plan, sourceOf(plan), eager);
      expect(await timeToFind(plan, sourceOf(plan))).toBeLessThanOrEqual(2 * withoutBackpressure);
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
