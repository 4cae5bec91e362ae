// Bundled and run in the browser.
import * as c from 'rxjs-combine';

const json = (input) =>
  c.dataTask(input).pipe(
    c.validateStatus(),
    c.decode((value) => value),
  );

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
  };
}

globalThis.outcome = main();
