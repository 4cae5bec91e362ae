// These show that nothing is lost, and that the stack and the heap hold. How time grows is left to the benchmark.
import { spawnSync } from 'node:child_process';
import * as c from 'rxjs-combine';
import { eventsOf } from '../support/events';

const N = 1_000_000;
const naturals = c.sequence(Array.from({ length: N }, (_, n) => n));
const countInOrder = c.reduce((count, n) => count + Number(n === count), 0);

it('retries 1,000,000 synchronous failures', () => {
  let attempts = 0;
  expect(eventsOf(c.deferred(() => c.fail(++attempts)).pipe(c.retry(N)))).toEqual([{ failure: N + 1 }]);
});

it('drains 1,000,000 queued synchronous inners', () => {
  const gate = c.passthroughSubject();
  const events = eventsOf(
    naturals.pipe(
      c.flatMap((n) => (n ? c.just(n) : gate), { maxPublishers: 1 }),
      countInOrder,
    ),
  );
  gate.next(0);
  gate.complete();
  expect(events).toEqual([N, '|']);
});

it('pairs 1,000,000 values queued in zip', () => {
  expect(
    eventsOf(
      c.zip(naturals, naturals).pipe(
        c.map(([a, b]) => (a + b) / 2),
        countInOrder,
      ),
    ),
  ).toEqual([N, '|']);
});

it('reads 1,000,000 values queued in values', async () => {
  let count = 0;
  for await (const n of c.values(naturals)) if (n === count) count++;
  expect(count).toBe(N);
});

it('runs 1,000,000 waits in a task', () => {
  const counting = c.task(function* () {
    let count = 0;
    while (count < N) count += yield* c.wait(c.just(1));
    return count;
  });
  expect(eventsOf(counting)).toEqual([N, '|']);
});

it('keeps the heap flat over 1,000,000 cycles on long-lived publishers', () => {
  const { stdout, stderr } = spawnSync(process.execPath, ['--expose-gc', 'spec/reliability/heap.mjs'], {
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  const { leak, ...growth } = JSON.parse(stdout);
  // One pointer kept per cycle would be several bytes; `leak` shows that the probe sees that much.
  expect(leak).toBeGreaterThan(N);
  expect(Object.entries(growth).filter(([, bytes]) => bytes > N)).toEqual([]);
});
