// Each workload is written three times. A side takes its library and a size, and returns a result to compare.

export function* upTo(n) {
  for (let i = 0; i < n; i++) yield i;
}

const add = (sum, n) => sum + n;
const increment = (n) => n + 1;
const double = (n) => n * 2;
export const isEven = (n) => n % 2 === 0;
const wrap = (cause) => ({ cause });
const checked = (n) => {
  if (n < 0) throw new RangeError('negative');
  return n + 1;
};

/** Runs `body` with a function that adds up what it is given. */
export function total(body) {
  let sum = 0;
  body((n) => {
    sum += n;
  });
  return sum;
}

const rethrow = (error) => {
  throw error;
};

const sumOf = ({ Stream }, stream) => Stream.runFold(stream, () => 0, add);

export const workloads = {
  pipeline: {
    title: 'values through tryMap, filter, map, mapError and reduce',
    size: 1_000_000,
    hasCallbacks: true,
    combine: (c, n) =>
      total((next) =>
        c.sink(
          c
            .sequence(upTo(n))
            .pipe(c.tryMap(checked), c.filter(isEven), c.map(double), c.mapError(wrap), c.reduce(add, 0)),
          { next, error: rethrow },
        ),
      ),
    rxjs: (rx, n) =>
      total((next) =>
        rx
          .from(upTo(n))
          .pipe(
            rx.map(checked),
            rx.filter(isEven),
            rx.map(double),
            rx.catchError((e) => rx.throwError(() => wrap(e))),
            rx.reduce(add, 0),
          )
          .subscribe({ next, error: rethrow }),
      ),
    effect: ({ Effect, Stream }, n) =>
      Effect.runPromise(
        sumOf(
          { Stream },
          Stream.fromIterable(upTo(n)).pipe(
            Stream.mapEffect((value) => Effect.try({ try: () => checked(value), catch: (e) => e })),
            Stream.filter(isEven),
            Stream.map(double),
            Stream.mapError(wrap),
          ),
        ),
      ),
  },

  inners: {
    title: 'inner publishers, half failing, each with mapError and replaceError',
    size: 100_000,
    hasCallbacks: true,
    combine: (c, n) =>
      total((next) =>
        c.sink(
          c
            .sequence(upTo(n))
            .pipe(
              c.flatMap((i) =>
                (isEven(i) ? c.just(i) : c.fail('odd')).pipe(c.mapError(wrap), c.replaceError(-1)),
              ),
            ),
          next,
        ),
      ),
    rxjs: (rx, n) =>
      total((next) =>
        rx
          .from(upTo(n))
          .pipe(
            rx.mergeMap((i) =>
              (isEven(i) ? rx.of(i) : rx.throwError(() => 'odd')).pipe(
                rx.catchError((e) => rx.throwError(() => wrap(e))),
                rx.catchError(() => rx.of(-1)),
              ),
            ),
          )
          .subscribe(next),
      ),
    effect: ({ Effect, Stream }, n) =>
      Effect.runPromise(
        sumOf(
          { Stream },
          Stream.fromIterable(upTo(n)).pipe(
            Stream.flatMap((i) =>
              (isEven(i) ? Stream.succeed(i) : Stream.fail('odd')).pipe(
                Stream.mapError(wrap),
                Stream.catch(() => Stream.succeed(-1)),
              ),
            ),
          ),
        ),
      ),
  },

  subject: {
    title: 'values to a subject with 100 subscribers',
    size: 10_000,
    combine: (c, n) =>
      total((next) => {
        const subject = c.passthroughSubject();
        for (let i = 0; i < 100; i++) c.sink(subject, next);
        for (let i = 0; i < n; i++) subject.next(i % 2);
      }),
    rxjs: (rx, n) =>
      total((next) => {
        const subject = new rx.Subject();
        for (let i = 0; i < 100; i++) subject.subscribe(next);
        for (let i = 0; i < n; i++) subject.next(i % 2);
      }),
    effect: ({ Effect, Fiber, PubSub, Stream }, n) =>
      Effect.runPromise(
        Effect.scoped(
          Effect.gen(function* () {
            const hub = yield* PubSub.bounded(1024);
            const readers = [];
            for (let i = 0; i < 100; i++) {
              const stream = Stream.fromSubscription(yield* PubSub.subscribe(hub));
              readers.push(yield* Effect.forkChild(sumOf({ Stream }, Stream.take(stream, n))));
            }
            for (let i = 0; i < n; i++) yield* PubSub.publish(hub, i % 2);
            return (yield* Fiber.joinAll(readers)).reduce(add, 0);
          }),
        ),
      ),
  },

  cancel: {
    title: 'subscribe and cancel cycles on a five-operator chain',
    size: 100_000,
    hasCallbacks: true,
    combine: (c, n) =>
      total((next) => {
        const chain = c
          .currentValueSubject(1)
          .pipe(c.map(increment), c.filter(isEven), c.scan(add, 0), c.removeDuplicates(), c.mapError(wrap));
        for (let i = 0; i < n; i++) c.sink(chain, next).unsubscribe();
      }),
    rxjs: (rx, n) =>
      total((next) => {
        const chain = new rx.BehaviorSubject(1).pipe(
          rx.map(increment),
          rx.filter(isEven),
          rx.scan(add, 0),
          rx.distinctUntilChanged(),
          rx.catchError((e) => rx.throwError(() => wrap(e))),
        );
        for (let i = 0; i < n; i++) chain.subscribe(next).unsubscribe();
      }),
    effect: ({ Effect, Stream }, n) =>
      Effect.runPromise(
        Effect.gen(function* () {
          const chain = Stream.concat(Stream.succeed(1), Stream.never).pipe(
            Stream.map(increment),
            Stream.filter(isEven),
            Stream.mapAccum(
              () => 0,
              (sum, value) => [sum + value, [sum + value]],
            ),
            Stream.changes,
            Stream.mapError(wrap),
          );
          let sum = 0;
          for (let i = 0; i < n; i++) sum += (yield* Stream.runHead(chain)).value;
          return sum;
        }),
      ),
  },

  futures: {
    title: 'futures, each subscribed to and then resolved',
    size: 100_000,
    combine: (c, n) =>
      total((next) => {
        for (let i = 0; i < n; i++) {
          let settle;
          c.sink(
            c.future((resolve) => (settle = resolve)),
            next,
          );
          settle(i);
        }
      }),
    rxjs: (rx, n) =>
      total((next) => {
        for (let i = 0; i < n; i++) {
          const future = new rx.AsyncSubject();
          future.subscribe(next);
          future.next(i);
          future.complete();
        }
      }),
    effect: ({ Deferred, Effect, Fiber, Stream }, n) =>
      Effect.runPromise(
        Effect.gen(function* () {
          let sum = 0;
          for (let i = 0; i < n; i++) {
            const future = yield* Deferred.make();
            const reader = yield* Effect.forkChild(
              sumOf({ Stream }, Stream.fromEffect(Deferred.await(future))),
              { startImmediately: true },
            );
            yield* Deferred.succeed(future, i);
            sum += yield* Fiber.join(reader);
          }
          return sum;
        }),
      ),
  },

  task: {
    title: 'steps of a task, against a concatMap chain',
    size: 100_000,
    hasCallbacks: true,
    combine: (c, n) =>
      total((next) =>
        c.sink(
          c.task(function* () {
            let sum = 0;
            for (let i = 0; i < n; i++) sum += yield* c.wait(c.just(i));
            return sum;
          }),
          next,
        ),
      ),
    rxjs: (rx, n) =>
      total((next) =>
        rx
          .range(0, n)
          .pipe(
            rx.concatMap((i) => rx.of(i)),
            rx.reduce(add, 0),
          )
          .subscribe(next),
      ),
    effect: ({ Effect, Stream }, n) =>
      Effect.runPromise(
        sumOf({ Stream }, Stream.range(0, n - 1).pipe(Stream.flatMap((i) => Stream.succeed(i)))),
      ),
  },
};

/** Workloads without a peer: what they measure is how time grows when everything has to wait its turn. */
export const queued = {
  retries: {
    title: 'synchronous retries',
    size: 100_000,
    combine: (c, n) => {
      let attempts = 0;
      c.sink(c.deferred(() => (++attempts < n ? c.fail('again') : c.empty())).pipe(c.retry(n)), {
        error: rethrow,
      });
      return attempts;
    },
  },
  queuedInners: {
    title: 'queued flatMap inners',
    size: 100_000,
    combine: (c, n) =>
      total((next) => {
        const gate = c.passthroughSubject();
        c.sink(
          c.sequence(upTo(n + 1)).pipe(c.flatMap((i) => (i ? c.just(1) : gate), { maxPublishers: 1 })),
          next,
        );
        gate.complete();
      }),
  },
  openInners: {
    title: 'flatMap inners open at once',
    size: 20_000,
    combine: (c, n) =>
      total((next) => {
        const resolvers = [];
        c.sink(
          c.sequence(upTo(n)).pipe(c.flatMap(() => c.future((resolve) => resolvers.push(resolve)))),
          next,
        );
        for (const resolve of resolvers) resolve(1);
      }),
  },
  queuedZip: {
    title: 'values queued in zip',
    size: 100_000,
    combine: (c, n) =>
      total((next) => c.sink(c.zip(c.sequence(upTo(n)), c.sequence(upTo(n))), ([a, b]) => next(a === b))),
  },
  queuedValues: {
    title: 'values queued in values',
    size: 100_000,
    combine: async (c, n) => {
      let inOrder = 0;
      for await (const value of c.values(c.sequence(upTo(n)))) inOrder += value === inOrder;
      return inOrder;
    },
  },
};
