// Bundled and run in the browser.
import * as c from 'rxjs-combine';
import { compare } from './parity.cjs';

const json = (input) =>
  c.dataTask(input).pipe(
    c.validateStatus(),
    c.decode((value) => value),
  );

/** Sends from a timer, whose nested timers the browser stretches, and finishes from a message, which it does not. */
function timerThenMessage(operator) {
  const source = c.create((subscriber) =>
    c.sink(c.interval(10), (n) => {
      subscriber.next(n);
      if (n < 7) return;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => subscriber.complete();
      port2.postMessage(0);
    }),
  );
  return c.firstValue(source.pipe(operator, c.prefix(8), c.count()));
}

/** Pulls from an endless stream into a consumer that takes two values and then hangs. */
async function pulledStream() {
  const seen = { reads: 0, isCancelled: false };
  const source = {
    pull: (controller) => controller.enqueue(++seen.reads),
    cancel: () => (seen.isCancelled = true),
  };
  const stream = new ReadableStream(source, { highWaterMark: 0 });
  const subscription = c.sink(c.pull(stream).pipe(c.flatMap(() => c.never(), { maxPublishers: 2 })), {});
  await c.firstValue(c.interval(50));
  subscription.unsubscribe();
  return { ...seen, isLocked: stream.locked };
}

/** How each of several deep recursions ends. An engine's frames change size as it compiles them. */
async function recursions() {
  const endings = [];
  const steps = [
    () => c.just(0),
    () => c.create((subscriber) => queueMicrotask(() => (subscriber.next(0), subscriber.complete()))),
  ];
  for (const depth of [1000, 30_000, 2000, 5000, 30_000, 5000]) {
    for (const step of steps) {
      for (const extra of [[], [c.map((n) => n)]]) {
        const go = (n) =>
          n < depth
            ? step().pipe(
                c.flatMap(() => go(n + 1)),
                ...extra,
              )
            : c.just('last');
        const ended = c.firstValue(go(0).pipe(c.collect(), c.timeout(20_000, { customError: () => 'hung' })));
        endings.push(
          await ended.then(String, (error) =>
            /overflow/.test(error.message) && c.isDefect(error) ? 'overflow' : String(error),
          ),
        );
      }
    }
  }
  return [...new Set(endings)].sort();
}

async function main() {
  const sum = c.task(function* () {
    return (yield* c.wait(json('/echo?1'))) + (yield* c.wait(json('/echo?2')));
  });

  const stalled = c.sink(c.dataTask('/stall'), {});
  await fetch('/when-stalled');
  stalled.unsubscribe();

  const upload = c
    .dataTask(new Request('/echo', { method: 'POST', body: 'payload' }))
    .pipe(c.map(({ data }) => new TextDecoder().decode(data)));
  return {
    sum: await c.firstValue(sum),
    status: (await c.firstResult(json('/missing'))).error.status,
    tooLarge: (await c.firstResult(c.dataTask('/echo?123', { maxBytes: 2 }))).error.code,
    current: await c.firstValue(c.currentValueSubject(1)),
    uploads: await c.firstValue(c.zip(upload, upload)),
    counts: await Promise.all([c.timeout(5000), c.delay(0)].map(timerThenMessage)),
    pulled: await pulledStream(),
    recursions: await recursions(),
    parity: await compare(c, `${location.origin}/parity`),
  };
}

globalThis.outcome = main();
