// What a cancel leaves behind: an iterator that is used up, or one that takes time to close.
import * as c from 'rxjs-combine';
import { bug, eventsAtEnd, eventsOf, sleep, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const spent = {
  defect: expect.objectContaining({ message: expect.stringMatching(/Give pull .* a function/) }),
};

function* rows() {
  yield 1;
  yield 2;
  throw bug;
}

describe.each([
  ['pull', c.pull],
  ['sequence', c.sequence],
  ['a Source', (source) => c.deferred(() => source)],
])('%s', (_, read) => {
  const rejecting = c.flatMap(() => c.fail('x'));

  it('makes a Defect of a generator that a cancel has closed', () =>
    expect(eventsOf(read(rows()).pipe(rejecting, c.retry(1)))).toEqual([spent]));

  it('makes a Defect of a generator that has thrown', () => {
    const source = read(rows());
    expect(eventsOf(source).slice(0, 2)).toEqual([1, 2]);
    expect(eventsOf(source)).toEqual([spent]);
  });

  it.each([[[1, 2]], [new Set([1, 2])], [{ [Symbol.iterator]: rows }]])('repeats %p', (iterable) => {
    const first = read(iterable).pipe(c.first());
    expect([eventsOf(first), eventsOf(first)]).toEqual([
      [1, '|'],
      [1, '|'],
    ]);
  });

  it('goes on with an iterator that a cancel does not close', () => {
    const source = read([1, 2].values());
    expect([eventsOf(source.pipe(c.first())), eventsOf(source)]).toEqual([
      [1, '|'],
      [2, '|'],
    ]);
  });
});

function cursors(close = () => sleep(10)) {
  const log = [];
  async function* cursor() {
    log.push('open');
    try {
      yield* [1, 2, 3];
    } finally {
      await close();
      log.push('closed');
    }
  }
  return { log, source: c.pull(cursor) };
}

async function breakOut(source) {
  for await (const _ of c.values(source)) break;
}
async function drain(source) {
  for await (const _ of c.values(source.pipe(c.map(String), c.prefix(2))));
}

it.each([breakOut, drain])('a loop ends only when the cursor has closed: %p', async (loop) => {
  const { log, source } = cursors();
  await loop(source);
  expect(log).toEqual(['open', 'closed']);
});

it.each([breakOut, drain])('a loop gets what closing throws: %p', (loop) =>
  expect(loop(cursors(throwBug).source)).rejects.toBe(bug),
);

it('a loop gets what a generator or a ReadableStream throws when it is closed', async () => {
  const messy = { next: () => ({ value: 1 }), return: throwBug, [Symbol.iterator]: () => messy };
  await expect(breakOut(c.pull(messy))).rejects.toBe(bug);
  const stream = new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel: throwBug });
  await expect(breakOut(c.pull(stream))).rejects.toBe(bug);
});

it('a failure stands against a throw from closing, which is reported', async () => {
  await expect(breakOut(cursors(throwBug).source.pipe(c.flatMap(() => c.fail('x'))))).rejects.toBe('x');
  expect((await takeReported()).map(({ cause }) => cause)).toEqual([bug]);
});

it('a loop does not wait for a generator that is stuck in an await', async () => {
  const stuck = c.pull(async function* () {
    yield await new Promise(() => {});
  });
  await expect(breakOut(c.merge(stuck, c.just(1).pipe(c.delay(1))))).resolves.toBeUndefined();
});

it.each([{}, { delay: 1 }])(
  'retry with %p opens a cursor only when the one before has closed',
  async (options) => {
    const { log, source } = cursors();
    await eventsAtEnd(
      source.pipe(
        c.flatMap(() => c.fail('x')),
        c.retry(1, options),
      ),
    );
    expect(log).toEqual(['open', 'closed', 'open']);
  },
);
