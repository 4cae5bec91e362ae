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
    parity: await compare(c, `${location.origin}/parity`),
  };
}

globalThis.outcome = main();
