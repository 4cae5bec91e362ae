// The lifecycle contract for every place that takes a Source.
import { EventEmitter, on } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { serve } from '../../examples/serve';
import { bug, counted, eventsAtEnd, eventsOf, sleep, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const idle = c.never();
const [failing, broken] = [c.fail('x'), c.deferred(throwBug)];

/** Places whose Source comes from a callback. */
const returning = {
  deferred: c.deferred,
  paginate: (make) => c.paginate(0, make, () => null),
  flatMap: (make) => c.just(0).pipe(c.flatMap(make)),
  flatMapLatest: (make) => c.just(0).pipe(c.flatMapLatest(make)),
  flatMapFirst: (make) => c.just(0).pipe(c.flatMapFirst(make)),
  flatMapInOrder: (make) => c.just(0).pipe(c.flatMapInOrder(make)),
  switchToLatest: (make) => c.just(0).pipe(c.map(make), c.switchToLatest()),
  catchFailure: (make) => failing.pipe(c.catchFailure(make)),
  tryCatch: (make) => failing.pipe(c.tryCatch(make)),
  catchWhere: (make) => failing.pipe(c.catchWhere('x', make)),
  catchDefect: (make) => broken.pipe(c.catchDefect(make)),
};
const joining = ['zip', 'combineLatest', 'merge'];
const withOther = [
  ...joining.map((name) => `${name}With`),
  'withLatestFrom',
  'dropUntilOutputFrom',
  'prefixUntilOutputFrom',
];
const places = {
  ...returning,
  ...Object.fromEntries(joining.map((name) => [name, (make) => c[name](idle, make())])),
  ...Object.fromEntries(withOther.map((name) => [name, (make) => idle.pipe(c[name](make()))])),
  append: (make) => c.empty().pipe(c.append(make())),
  prepend: (make) => idle.pipe(c.prepend(make())),
  wait: (make) =>
    c.task(function* () {
      yield* c.wait(make());
    }),
};

/** Each gives a source that sends nothing, and a test of whether it has been closed. */
const idleSources = {
  'a ReadableStream'() {
    const cancel = jest.fn();
    const stream = new ReadableStream({ cancel });
    return [stream, () => cancel.mock.calls.length === 1 && !stream.locked];
  },
  'a Node stream'() {
    const stream = new PassThrough();
    return [stream, () => stream.destroyed];
  },
  'a readline interface'() {
    const input = new PassThrough();
    return [createInterface({ input }), () => input.destroyed];
  },
  'an async iterator'() {
    const emitter = new EventEmitter();
    return [on(emitter, 'event'), () => emitter.listenerCount('event') === 0];
  },
};

describe.each(Object.entries(places))('%s', (name, place) => {
  it.each(Object.keys(idleSources))(
    'closes %s at once when it is cancelled while that is idle',
    async (kind) => {
      const [source, isClosed] = idleSources[kind]();
      const subscription = c.sink(
        place(() => source),
        { error: throwBug },
      );
      await sleep(0);
      expect(isClosed()).toBe(false);
      subscription.unsubscribe();
      expect(isClosed()).toBe(true);
    },
  );

  it('makes a Defect of a subject that was unsubscribed', () => {
    const subject = c.passthroughSubject();
    subject.unsubscribe();
    expect(eventsOf(place(() => subject))).toEqual([{ defect: expect.any(rx.ObjectUnsubscribedError) }]);
  });

  if (name in returning && name !== 'switchToLatest') {
    it.each(Object.keys(idleSources))('closes %s that its callback returns after cancelling', (kind) => {
      const [source, isClosed] = idleSources[kind]();
      const controller = new AbortController();
      c.sink(
        place(() => (controller.abort(), source)),
        {},
        controller,
      );
      expect(isClosed()).toBe(true);
    });
  }
});

it.each([...joining, 'withLatestFrom'])('%s starts no source after one that fails at once', (name) => {
  const work = counted(idle);
  const joined = joining.includes(name) ? c[name](failing, work, work) : work.pipe(c[name](failing, work));
  expect([eventsOf(joined), work.counts.subscriptions]).toEqual([[{ failure: 'x' }], 0]);
});

// The recorded traces have the upstream subscribed to, so it is the sources of work that must hold back.
it.each(['create', 'deferredFuture', 'fromPromise'])(
  '%s does not start for a stream that has ended',
  (name) => {
    const start = jest.fn();
    expect(eventsOf(c[name](start).pipe(c.dropUntilOutputFrom(failing)))).toEqual([{ failure: 'x' }]);
    expect(start).not.toHaveBeenCalled();
  },
);

it('reads a stream to its end or its failure, and unlocks it', async () => {
  const whole = new Blob(['ab']).stream();
  const failed = new ReadableStream({ pull: (controller) => controller.error('lost') });
  expect(await eventsAtEnd(c.deferred(() => whole).pipe(c.count()))).toEqual([1, '|']);
  expect(await eventsAtEnd(c.deferred(() => failed))).toEqual([{ failure: 'lost' }]);
  expect([whole.locked, failed.locked]).toEqual([false, false]);
});

it('reports a source that throws when it is closed', async () => {
  c.sink(
    c.deferred(() => new ReadableStream({ cancel: throwBug })),
    {},
  ).unsubscribe();
  await sleep(0);
  expect((await takeReported()).map((defect) => defect.cause)).toEqual([bug]);
});

it('leaves no connection open after five cancels of a response body', async () => {
  const closed = new rx.ReplaySubject();
  const server = await serve((_, response) => response.on('close', () => closed.next(0)).write('part'));
  try {
    for (let n = 0; n < 5; n++) {
      const { body } = await fetch(server.url);
      await c.firstValue(c.deferred(() => body).pipe(c.delay(5)));
    }
    expect(await c.firstValue(closed.pipe(c.prefix(5), c.timeout(5000), c.count()))).toBe(5);
  } finally {
    server.close();
  }
});

it('lets a server answer a request whose body it has stopped reading', async () => {
  const server = await serve((request, response) =>
    c.sink(c.deferred(() => request).pipe(c.first()), {
      complete: () => response.end('enough'),
      error: throwBug,
    }),
  );
  try {
    expect(await (await fetch(server.url, { method: 'POST', body: 'data' })).text()).toBe('enough');
  } finally {
    server.close();
  }
});
