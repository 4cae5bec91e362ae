// The testing entry against RxJS's TestScheduler and Jest's fake timers, and how its time grows.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { median, printTable, withSpread } from './tools.mjs';

const require = createRequire(import.meta.url);
const rx = require('rxjs');
const { TestScheduler } = require('rxjs/testing');
const { runMarbles, runMarblesAsync } = require('rxjs-combine/testing');

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const RUNS = 3;

function check(condition) {
  if (!condition) throw new Error('A workload gave the wrong result');
}

const underRxjs = (test) =>
  new TestScheduler((actual, expected) => check(isDeepStrictEqual(actual, expected))).run((helpers) =>
    test({ ...helpers, expectPublisher: helpers.expectObservable }),
  );

const smallTests = [
  ({ cold, expectPublisher }) =>
    expectPublisher(cold('-a-b|', { a: 1, b: 2 }).pipe(rx.map((n) => n * 2))).toBe('-a-b|', { a: 2, b: 4 }),
  ({ hot, expectPublisher }) =>
    expectPublisher(hot('-a-b----c---|').pipe(rx.debounceTime(3))).toBe('------b----c|'),
  ({ cold, hot, expectPublisher, expectSubscriptions }) => {
    const inner = cold('--x---y|');
    expectPublisher(hot('-a---b---|').pipe(rx.switchMap(() => inner))).toBe('---x---x---y|');
    expectSubscriptions(inner.subscriptions).toBe(['-^---!', '-----^------!']);
  },
];

const small = (run) => (size) => {
  for (let i = 0; i < size; i++) run(smallTests[i % smallTests.length]);
};

const long = (run) => (size) =>
  run(({ cold, expectPublisher }) => {
    const diagram = 'a 9ms '.repeat(size);
    expectPublisher(cold(diagram).pipe(rx.delay(5))).toBe(`5ms ${diagram}`);
  });

/** One search for each digit of `size`, each with ten timings. */
const typeahead = (size, { cold, hot, observe, flush }, choose) => {
  const keys = '-a'.repeat(Math.log10(size));
  const shown = observe(
    hot(keys).pipe(rx.mergeMap(() => cold(`${choose(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)}ms (r|)`))),
  );
  flush();
  check(shown.values.length === keys.length / 2);
};

/** Sets `size` timers one after another, each after a promise, or else all at once. */
function timers(host, size, isChained) {
  let fired = 0;
  const sleep = (ms) => new Promise((resolve) => host.setTimeout(resolve, ms)).then(() => fired++);
  const chain = async () => {
    while (fired < size) await sleep(1);
  };
  if (isChained) chain();
  else for (let i = 0; i < size; i++) sleep(1 + ((i * 7919) % size));
  return () => check(fired === size);
}

const ourTimers = (isChained) => async (size) => {
  let checkAllFired;
  await runMarblesAsync(() => void (checkAllFired = timers(globalThis, size, isChained)));
  checkAllFired();
};

/** This is the class behind `jest.useFakeTimers()`. */
const jestTimers = (isChained) => async (size) => {
  const { ModernFakeTimers } = require('@jest/fake-timers');
  const fake = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });
  fake.useFakeTimers({ doNotFake: ['performance', 'nextTick'] });
  const checkAllFired = timers(globalThis, size, isChained);
  await fake.advanceTimersByTimeAsync(size);
  fake.useRealTimers();
  checkAllFired();
};

const workloads = [
  {
    title: 'small tests',
    size: 3000,
    ours: small(runMarbles),
    peer: 'TestScheduler.run',
    theirs: small(underRxjs),
    limit: 1.2,
  },
  {
    title: 'events in one test',
    size: 1000,
    ours: long(runMarbles),
    peer: 'TestScheduler.run',
    theirs: long(underRxjs),
    limit: 1.2,
  },
  {
    title: 'combinations of oneOf',
    size: 1000,
    ours: (size) => runMarbles((helpers) => typeahead(size, helpers, helpers.oneOf)),
    peer: 'As many calls of runMarbles',
    theirs(size) {
      for (let i = 0; i < size; i++) {
        let calls = 0;
        runMarbles((helpers) =>
          typeahead(size, helpers, (...choices) => choices[Math.floor(i / 10 ** calls++) % 10]),
        );
      }
    },
    limit: 1.2,
  },
  ...[true, false].map((isChained) => ({
    title: `timers ${isChained ? 'in a row' : 'at once'}, in runMarblesAsync`,
    size: 10_000,
    ours: ourTimers(isChained),
    peer: 'advanceTimersByTimeAsync',
    theirs: jestTimers(isChained),
    limit: 1,
  })),
];

/** The median time of a side, after a run to warm it up. */
async function time(index, side, size) {
  const times = [];
  for (let run = 0; run <= RUNS; run++) {
    const start = performance.now();
    await workloads[index][side](size);
    times.push(performance.now() - start);
  }
  return median(times.slice(1));
}

/** Each side has processes of its own. They take turns, so that a slow spell hits both. */
function measure(index, rounds, sides) {
  const inProcess = (side) =>
    Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), index, ...side].map(String)));
  const results = Array.from({ length: rounds }, () => sides.map(inProcess));
  return sides.map((_, i) => results.map((round) => round[i]));
}

const [index, side, size] = process.argv.slice(2);
if (side) {
  console.log(String(await time(Number(index), side, Number(size))));
} else {
  printTable(
    'Marble tests',
    ['Workload', 'ms', 'Compared with', 'Its ms', 'Ratio', 'Growth at 10×'],
    workloads.map(({ title, size, peer, limit }, i) => {
      const [ours, theirs] = measure(i, ROUNDS, [
        ['ours', size],
        ['theirs', size],
      ]);
      const [large] = measure(i, 3, [['ours', size * 10]]);
      const [ms, theirMs, growth] = [median(ours), median(theirs), median(large) / median(ours)].map((n) =>
        n.toFixed(1),
      );
      return [
        `${size.toLocaleString('en')} ${title}`,
        ms,
        peer,
        theirMs,
        withSpread(ours, theirs, limit),
        growth,
      ];
    }),
  );
}
