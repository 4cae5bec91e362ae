import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import * as c from 'rxjs-combine';
import { serve } from '../../examples/serve';
import { counting, slowConsumer } from '../support/consumer';
import { bug, eventsAtEnd, eventsOf, sleep, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const folder = mkdtempSync(`${tmpdir()}/pull-`);
const file = `${folder}/lines.txt`;
const LINES = 200_000;
beforeAll(() => writeFileSync(file, Array.from({ length: LINES }, (_, n) => `${n}`.padEnd(49)).join('\n')));
afterAll(() => rmSync(folder, { recursive: true }));

/** Waits until `measure` has stopped changing. */
async function steady(measure) {
  let last;
  do {
    last = measure();
    await sleep(100);
  } while (measure() !== last);
  return last;
}

const stuck = c.flatMap(() => c.never(), { maxPublishers: 1 });

it('is synchronous for an iterable, and makes a source for each subscription', () => {
  const letters = c.pull(() => new Set('ab').values());
  expect([eventsOf(letters), eventsOf(letters), eventsOf(c.pull([1]))]).toEqual([
    ['a', 'b', '|'],
    ['a', 'b', '|'],
    [1, '|'],
  ]);
});

function* failing() {
  yield 1;
  throw bug;
}
async function* rejecting() {
  yield* failing();
}
it.each([failing, rejecting, () => ReadableStream.from(failing())])(
  'fails with what reading throws: %p',
  async (make) => {
    expect(await eventsAtEnd(c.pull(make))).toEqual([1, { failure: bug }]);
    expect(await eventsAtEnd(c.pull(make, (thrown) => thrown.message))).toEqual([1, { failure: 'bug' }]);
    expect(await eventsAtEnd(c.pull(make, throwBug))).toEqual([1, { defect: bug }]);
  },
);

it('refuses a wrong source at the call, and makes a Defect of a function that gives none', () => {
  expect(() => c.pull(1)).toThrow('pull: source must be an iterable');
  expect(() => c.pull(Promise.resolve([]))).toThrow('pull: source must be an iterable');
  expect(() => c.pull([], 1)).toThrow('pull: onThrow must be a function');
  expect(eventsOf(c.pull(throwBug, String))).toEqual([{ defect: bug }]);
  expect(eventsOf(c.pull(async () => []))[0].defect.message).toMatch(/source\(\) must be .*a promise/);
});

it('aborts its signal on a cancel, and not at the end', () => {
  const signals = [];
  const source = c.pull((signal) => (signals.push(signal), [1, 2]));
  eventsOf(source);
  eventsOf(source.pipe(c.first()));
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
});

it('closes a generator that waits for capacity, or that cancels its own stream', () => {
  const source = counting(9);
  c.sink(source.pipe(stuck), {}).unsubscribe();
  expect(source.counts).toEqual({ reads: 1, closed: true });
  const controller = new AbortController();
  const cancelling = counting(9, () => controller.abort());
  c.sink(cancelling, {}, controller);
  expect(cancelling.counts).toEqual({ reads: 1, closed: true });
});

it('reports a generator that throws when it is closed', async () => {
  const messy = c.pull(function* () {
    try {
      yield 1;
    } finally {
      throwBug();
    }
  });
  expect(eventsOf(messy.pipe(c.first()))).toEqual([1, '|']);
  expect((await takeReported()).map(({ cause }) => cause)).toEqual([bug]);
});

it('sends 1,000,000 values through a limit without growing the stack', () => {
  const gate = c.passthroughSubject();
  const events = eventsOf(
    counting(1_000_000).pipe(
      c.flatMap((n) => (n > 1 ? [n] : gate), { maxPublishers: 1 }),
      c.count(),
    ),
  );
  gate.complete();
  expect(events).toEqual([999_999, '|']);
});

describe.each([
  ['createReadStream', (input) => input],
  ['readline', (input) => createInterface({ input })],
])('a file through %s', (name, wrap) => {
  it('is read to its end', async () => {
    const sizes = c
      .pull(() => wrap(createReadStream(file)))
      .pipe(c.flatMap(async (part) => part.length, { maxPublishers: 2 }));
    expect(await c.firstValue(sizes.pipe(c.reduce((sum, size) => sum + size, 0)))).toBe(
      name === 'readline' ? LINES * 49 : LINES * 50 - 1,
    );
  });

  it('is held back, and closed at once by a cancel', async () => {
    const input = createReadStream(file);
    const subscription = c.sink(c.pull(wrap(input)).pipe(stuck), { error: throwBug });
    await once(input, 'ready');
    expect(await steady(() => input.bytesRead)).toBeLessThan(1_000_000);
    subscription.unsubscribe();
    expect(input.destroyed).toBe(true);
  });

  it('is closed at once by a failure downstream', async () => {
    let input;
    const source = c.pull((signal) => wrap((input = createReadStream(file, { signal }))));
    expect(await eventsAtEnd(source.pipe(c.flatMap(() => c.fail('x'))))).toEqual([{ failure: 'x' }]);
    expect(input.destroyed).toBe(true);
  });

  it('fails if it is missing, even while there is no capacity', async () => {
    const consumer = slowConsumer(
      c.pull(
        () => wrap(createReadStream(`${folder}/missing`)),
        (error) => error.code,
      ),
    );
    await sleep(50);
    consumer.grant();
    await sleep(50);
    expect(consumer.endings).toEqual([{ failure: 'ENOENT' }]);
  });
});

it.each([
  ['a cancel', (subscription) => subscription.unsubscribe()],
  ['a failure downstream', (_, stop) => stop.error('x')],
])('slows a server down through a fetch body, which %s closes', async (_, end) => {
  const [total, chunk] = [2 ** 28, Buffer.alloc(2 ** 16)];
  const stop = c.passthroughSubject();
  let sent = 0;
  let closed;
  const server = await serve(async (_, response) => {
    closed = once(response, 'close');
    for (; sent < total && !response.destroyed; sent += chunk.length)
      if (!response.write(chunk)) await Promise.race([once(response, 'drain'), closed]);
    response.end();
  });
  try {
    const { body } = await fetch(server.url);
    const subscription = c.sink(c.pull(body).pipe(c.flatMap(() => stop, { maxPublishers: 1 })), {
      error() {},
    });
    expect(await steady(() => sent)).toBeLessThan(total / 4);
    end(subscription, stop);
    await closed;
    expect([body.locked, sent < total / 4]).toEqual([false, true]);
  } finally {
    server.close();
  }
});
