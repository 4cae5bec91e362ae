// Nothing waits for a close that may never end.
import { Readable } from 'node:stream';
import * as c from 'rxjs-combine';
import { bug, eventsAtEnd, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const forever = () => new Promise(() => {});

async function* rows(stalls) {
  yield 1;
  if (stalls) await forever();
  yield 2;
}

/** An iterator whose `return` never settles. */
function handWritten(chunks) {
  const iterator = { next: () => chunks.next(), return: forever, [Symbol.asyncIterator]: () => iterator };
  return iterator;
}

const kinds = {
  'an async generator': (chunks) => chunks,
  'a ReadableStream': (chunks) => ReadableStream.from(chunks),
  'the iterator of a ReadableStream': (chunks) => ReadableStream.from(chunks).values(),
  'a branch of a tee': (chunks) => ReadableStream.from(chunks).tee()[0],
  'the iterator of such a branch': (chunks) => ReadableStream.from(chunks).tee()[0].values(),
  'a Node stream': (chunks) => Readable.from(chunks),
  'a hand-written iterator': handWritten,
};

async function loop(publisher) {
  const taken = [];
  for await (const value of c.values(publisher)) taken.push(value);
  return taken;
}

describe.each(Object.entries(kinds))('%s that stalls', (_, make) => {
  it.each([c.pull, c.deferred])('is retried after a timeout, when read with %p', async (read) => {
    let attempts = 0;
    const source = read(() => make(rows(attempts++ === 0)));
    const hurried = source.pipe(c.timeout(500, { customError: () => 'too slow' }), c.retry(1));
    expect(await eventsAtEnd(hurried)).toEqual([1, 1, 2, '|']);
  });

  it('lets a loop end after prefix', async () =>
    expect(await loop(c.pull(make(rows(true))).pipe(c.prefix(1)))).toEqual([1]));

  it('lets a loop break', async () => {
    const iterator = c.values(c.pull(make(rows(true))))[Symbol.asyncIterator]();
    expect([await iterator.next(), await iterator.return()]).toEqual([
      { done: false, value: 1 },
      { done: true, value: undefined },
    ]);
  });
});

it('a loop takes the first chunk of a cloned response, and the original keeps its body', async () => {
  const response = new Response(ReadableStream.from([Buffer.from('a'), Buffer.from('b')]));
  const [chunk] = await loop(c.pull(response.clone().body).pipe(c.prefix(1)));
  expect([Buffer.from(chunk).toString(), await response.text()]).toEqual(['a', 'ab']);
});

describe('a synchronous generator whose finally block throws', () => {
  function* cursor() {
    try {
      yield* [1, 2, 3];
    } finally {
      throwBug();
    }
  }

  it.each([
    ['pull', () => c.pull(cursor())],
    ['pull and delay', () => c.pull(cursor()).pipe(c.delay(1))],
    ['sequence', () => c.sequence(cursor())],
    ['deferred', () => c.deferred(cursor)],
  ])('throws into the loop through %s', (_, make) =>
    expect(loop(make().pipe(c.prefix(1)))).rejects.toBe(bug),
  );

  it('is reported if the loop goes on with another source', async () => {
    const failing = c.pull(cursor()).pipe(c.flatMap(() => c.fail('x')));
    expect(await loop(failing.pipe(c.catchFailure(() => c.just(0).pipe(c.delay(5)))))).toEqual([0]);
    expect((await takeReported()).map(({ cause }) => cause)).toEqual([bug]);
  });
});
