// A source that can be read only once must not look empty to `retry`, which would then report success.
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { eventsAtEnd, sleep } from '../support/events';

const usedUp = {
  defect: expect.objectContaining({ message: expect.stringMatching(/Give pull .* a function/) }),
};

function* rows() {
  yield* ['a\n', 'b\n', 'c\n'];
}
async function* asyncRows() {
  yield* rows();
}

const kinds = {
  'a generator': rows,
  "an array's iterator": () => [...rows()].values(),
  'an async generator': asyncRows,
  'a ReadableStream': () => ReadableStream.from(rows()),
  'a Node stream': () => Readable.from(rows()),
  readline: () => createInterface({ input: Readable.from(rows()) }),
};

/** Saves rows, of which the first fails once, after the source has been read to its end. */
function saving() {
  let calls = 0;
  const save = async (row) => {
    const isFirst = calls++ === 0;
    await sleep(isFirst ? 20 : 60);
    if (isFirst) throw 'offline';
    return row;
  };
  return c.flatMap(save, { maxPublishers: 4 });
}

const ways = {
  directly: (source) => source,
  'behind collect': (source) => source.pipe(c.collect()),
  'behind an operator of RxJS': (source) => source.pipe(rx.map(rx.identity)),
  "behind RxJS's share": (source) => source.pipe(rx.share()),
  'as a later inner source': (source) =>
    c.just(0).pipe(
      c.delay(1),
      c.flatMap(() => source),
    ),
  "as a later inner source of RxJS's mergeMap": (source) =>
    rx.timer(1).pipe(
      rx.mergeMap(() => source),
      c.collect(),
    ),
  "as a later inner source of RxJS's switchMap, behind more of its operators": (source) =>
    rx.timer(1).pipe(
      rx.switchMap(() => source.pipe(rx.map(rx.identity))),
      rx.toArray(),
    ),
  "behind RxJS's subscribeOn": (source) => source.pipe(rx.subscribeOn(rx.asyncScheduler)),
  "as a later fallback of RxJS's catchError": (source) =>
    c.fail('x').pipe(
      c.delay(1),
      rx.catchError(() => source),
    ),
  'in a task': (source) =>
    c.task(function* () {
      yield* c.wait(sleep(1));
      return yield* c.wait(source.pipe(c.collect()));
    }),
};

describe.each(Object.entries(kinds))('%s', (_, make) => {
  it.each(Object.entries(ways))('is a Defect when retry finds it used up %s', async (_, wrap) =>
    expect(await eventsAtEnd(wrap(c.pull(make())).pipe(saving(), c.retry(2)))).toEqual([usedUp]),
  );

  it('is a Defect too when a function gives the same one each time', async () => {
    const source = make();
    expect(await eventsAtEnd(c.deferred(() => source).pipe(saving(), c.retry(2)))).toEqual([usedUp]);
  });

  it('is read afresh when a function makes a new one', async () =>
    expect(await eventsAtEnd(c.pull(make).pipe(saving(), c.retry(2), c.count()))).toEqual([3, '|']));
});

it('sequence makes the same Defect of a generator', async () =>
  expect(await eventsAtEnd(c.sequence(rows()).pipe(saving(), c.retry(2)))).toEqual([usedUp]));

it('a source that never gave a value may be empty again', async () => {
  const source = c.pull([].values()).pipe(c.collect());
  expect(await eventsAtEnd(source.pipe(saving(), c.retry(2)))).toEqual([[], '|']);
});

it('a subscriber that reads a finished source while retry is under way gets no Defect', async () => {
  const finished = c.pull(rows()).pipe(c.count());
  await c.firstValue(finished);
  let attempts = 0;
  const flaky = c.deferred(() => (attempts++ ? c.just(0) : c.fail('x')));
  expect(
    await eventsAtEnd(
      flaky.pipe(
        c.retry(1),
        c.flatMap(() => finished),
      ),
    ),
  ).toEqual([0, '|']);
});

it("a finished source may be read again through RxJS's operators while nothing has failed", async () => {
  const source = c.pull(rows()).pipe(c.count());
  const counts = rx.timer(1, 1).pipe(
    rx.take(2),
    rx.concatMap(() => source),
    c.retry(1),
  );
  expect(await eventsAtEnd(counts)).toEqual([3, 0, '|']);
});
