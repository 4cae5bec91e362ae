// The operators that handle failures, against the plain RxJS that they replace.
import { Observable, of, range, Subject, VirtualTimeScheduler } from 'rxjs';
import { isEven, total, upTo } from './workloads.mjs';

const [OFFLINE, SIGNED_OUT] = [{ name: 'Offline' }, { name: 'SignedOut' }];
const failureOf = (i) => (i % 4 === 1 ? OFFLINE : SIGNED_OUT);

const catchByName = (rx) =>
  rx.catchError((e) =>
    e.name === 'Offline' ? of(1) : e.name === 'SignedOut' ? of(2) : rx.throwError(() => e),
  );

/** Fails until its `n`th subscription. Both sides of a workload use it, so only the operators differ. */
function dropping(n) {
  let attempts = 0;
  return new Observable((subscriber) => (++attempts < n ? subscriber.error(OFFLINE) : subscriber.complete()));
}

/** Every second request fails, with one of two failures. */
const answer = (i) =>
  new Observable((subscriber) => {
    if (!isEven(i)) return subscriber.error(failureOf(i));
    subscriber.next(i);
    subscriber.complete();
  });

/** Ends each wait of the stream that `make` returns, until that has finished. */
function countWaits(make) {
  const online = new Subject();
  const subscription = make(online).subscribe();
  let waits = 0;
  for (; !subscription.closed; waits++) online.next();
  return waits;
}

const weigh = (state) => (state.value ?? 1) + (state.previous ?? 0);

export const handling = {
  catchTags: {
    title: 'inner publishers, half failing, each with catchTags',
    size: 100_000,
    combine: (c, n) =>
      total((next) =>
        c.sink(
          c
            .sequence(upTo(n))
            .pipe(
              c.flatMap((i) =>
                (isEven(i) ? c.just(i) : c.fail(failureOf(i))).pipe(
                  c.catchTags({ Offline: () => c.just(1), SignedOut: () => c.just(2) }),
                ),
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
            rx.mergeMap((i) => (isEven(i) ? of(i) : rx.throwError(() => failureOf(i))).pipe(catchByName(rx))),
          )
          .subscribe(next),
      ),
  },
  catchTagsAlone: {
    title: "subscriptions, half failing, with nothing but catchTags between RxJS's source and subscriber",
    size: 100_000,
    combine: (c, n) =>
      total((next) => {
        for (let i = 0; i < n; i++)
          answer(i)
            .pipe(c.catchTags({ Offline: () => of(1), SignedOut: () => of(2) }))
            .subscribe(next);
      }),
    rxjs: (rx, n) =>
      total((next) => {
        for (let i = 0; i < n; i++) answer(i).pipe(catchByName(rx)).subscribe(next);
      }),
  },
  retryForever: {
    title: 'reconnections of retryForever, each after a timer in virtual time',
    size: 100_000,
    combine: (c, n) => {
      const scheduler = new VirtualTimeScheduler();
      dropping(n)
        .pipe(c.retryForever({ when: { name: 'Offline' }, delay: 1, scheduler }))
        .subscribe();
      scheduler.flush();
      return scheduler.now();
    },
    rxjs: (rx, n) => {
      const scheduler = new VirtualTimeScheduler();
      dropping(n)
        .pipe(
          rx.retry({
            delay: (e) => (e.name === 'Offline' ? rx.timer(1, scheduler) : rx.throwError(() => e)),
          }),
        )
        .subscribe();
      scheduler.flush();
      return scheduler.now();
    },
  },
  retryForeverStream: {
    title: 'reconnections of retryForever, each after a value of a subject',
    size: 100_000,
    combine: (c, n) =>
      countWaits((online) =>
        dropping(n).pipe(c.retryForever({ when: { name: 'Offline' }, delay: () => online })),
      ),
    rxjs: (rx, n) =>
      countWaits((online) =>
        dropping(n).pipe(
          rx.retry({ delay: (e) => (e.name === 'Offline' ? online : rx.throwError(() => e)) }),
        ),
      ),
  },
  flatMapLoadable: {
    title: 'requests, half failing, through flatMapLoadable',
    size: 100_000,
    combine: (c, n) =>
      total((next) =>
        range(0, n)
          .pipe(c.flatMapLoadable(answer))
          .subscribe((state) => next(weigh(state))),
      ),
    rxjs: (rx, n) =>
      total((next) => {
        let previous;
        range(0, n)
          .pipe(
            rx.switchMap((i) =>
              answer(i).pipe(
                rx.map((value) => ({ status: 'success', value: (previous = value) })),
                rx.defaultIfEmpty({ status: 'empty' }),
                rx.catchError((error) => of({ status: 'failure', error, previous })),
                rx.startWith({ status: 'loading', previous }),
              ),
            ),
          )
          .subscribe((state) => next(weigh(state)));
      }),
  },
};
