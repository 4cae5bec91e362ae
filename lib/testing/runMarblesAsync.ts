import { noop } from 'rxjs';
import { failIfAbandoned, watchForAwait } from './awaited';
import type { Watched } from './awaited';
import type { Combinations } from './combinations';
import { callSiteOf, locate, unhandledError } from './messages/errors';
import type { CallSite } from './messages/errors';
import { Patches } from './patches';
import { Run } from './run';
import type { Driver } from './run';
import { isRunningMarbles } from './runMarbles';
import { ASYNC_RUN, combinationsFor, overlapError, watchRxjs } from './session';
import { replaceGlobals } from './time/globals';
import { MAX_REAL_SECONDS } from './time/limits';
import { openEventLoop, realNow } from './time/realTime';
import type { AsyncMarbleHelpers, MarbleOptions } from './types';

type Test = (helpers: AsyncMarbleHelpers) => unknown;

const NOT_AWAITED =
  'runMarblesAsync: its promise was not awaited, so the test ends before anything is checked. Await it or return it';

/** Drives one run. Time moves on whenever every promise that can settle has settled, even while the body is waiting. */
class AsyncDriver implements Driver {
  readonly name = 'runMarblesAsync';
  readonly run: Run;
  private readonly flushes: Watched<void>[] = [];
  private readonly flushing: { resolve(): void; reject(error: unknown): void }[] = [];
  /** The body and the actions that have not ended. */
  private unfinished = 0;
  private readonly errors: unknown[] = [];

  constructor(
    combinations: Combinations,
    private readonly site: CallSite,
  ) {
    this.run = new Run(this, combinations);
  }

  flush(): Promise<void> {
    const promise = new Promise<void>((resolve, reject) => this.flushing.push({ resolve, reject }));
    this.flushes.push(watchForAwait(promise));
    return promise;
  }

  onPromise(promise: PromiseLike<unknown>, from: 'test' | 'action'): void {
    this.unfinished++;
    Promise.resolve(promise)
      .then(() => from === 'test' && this.checkBody())
      .catch((thrown) =>
        this.errors.push(from === 'test' ? thrown : unhandledError(thrown, this.run.clock.now)),
      )
      .finally(() => this.unfinished--);
  }

  async drive(test: Test, turn: () => Promise<void>): Promise<void> {
    const { run } = this;
    let deadline = Infinity;
    try {
      if (run.start(test)) this.checkBody();
      for (;;) {
        run.clock.limits.resetLaps();
        await turn();
        run.clock.limits.resetLaps();
        if (this.errors.length > 0) throw this.errors[0];
        if (run.clock.limits.exceeded) run.check();
        if (this.step()) deadline = Infinity;
        else if (this.unfinished === 0) return run.finish();
        else deadline = this.keepWaiting(deadline);
      }
    } catch (thrown) {
      throw run.fail(this.unawaitedFlush() ?? thrown);
    }
  }

  /** Runs one task, or else ends the calls of `flush`. Says whether there was anything to do. */
  private step(): boolean {
    try {
      if (this.run.clock.advance()) return true;
      if (this.flushing.length === 0) return false;
      this.run.check();
      for (const { resolve } of this.flushing.splice(0)) resolve();
    } catch (thrown) {
      if (this.flushing.length === 0 || this.unfinished === 0 || this.unawaitedFlush()) throw thrown;
      for (const { reject } of this.flushing.splice(0)) reject(thrown);
    }
    return true;
  }

  /** Only real input or output can let the test go on. Returns how long to wait for that. */
  private keepWaiting(deadline: number): number {
    if (realNow() < deadline) return Math.min(deadline, realNow() + MAX_REAL_SECONDS * 1000);
    const message =
      `runMarblesAsync: the test has not ended. Virtual time ran out at frame ${this.run.clock.now}, and ` +
      `${MAX_REAL_SECONDS} real seconds later the test is still waiting for a promise. Real input and output do not follow virtual time`;
    throw locate(new Error(message), this.site);
  }

  private checkBody(): void {
    const mistake = this.unawaitedFlush();
    if (mistake) throw mistake;
    this.run.expectations.checkReadInTime();
  }

  private unawaitedFlush(): Error | undefined {
    if (this.flushes.every(({ isAwaited }) => isAwaited)) return undefined;
    const message =
      'flush: its promise was not awaited, so what follows it ran before virtual time had. Write await flush()';
    return locate(new Error(message), this.site);
  }
}

/** Counts promise callbacks, since an endless chain of them would never give the event loop back. */
function watchPromises(patches: Patches, current: () => Run): void {
  patches.wrap(
    Promise.prototype,
    'then',
    (then) =>
      function (this: Promise<unknown>, ...callbacks: []) {
        if (patches.isActive && !current().clock.limits.countLap()) return new Promise(noop);
        return then.apply(this, callbacks);
      } as typeof then,
  );
}

async function runAll(
  test: Test,
  combinations: Combinations,
  site: CallSite,
  isAwaited: () => boolean,
): Promise<void> {
  if (ASYNC_RUN in globalThis || isRunningMarbles()) throw locate(overlapError('runMarblesAsync'), site);
  const eventLoop = openEventLoop();
  const patches = new Patches();
  let run: Run;
  const notAwaited = new Error(NOT_AWAITED);
  const checkedTurn = async (): Promise<void> => {
    await eventLoop.turn();
    if (!isAwaited()) throw locate(notAwaited, site);
  };
  const allowEnd = failIfAbandoned(notAwaited);
  try {
    patches.define(globalThis, ASYNC_RUN, true);
    replaceGlobals(patches, () => run.time);
    watchRxjs(patches, () => run);
    watchPromises(patches, () => run);
    while (combinations.next()) {
      const driver = new AsyncDriver(combinations, site);
      run = driver.run;
      await driver.drive(test, checkedTurn);
    }
  } finally {
    patches.restore();
    eventLoop.close();
    allowEnd();
  }
}

/**
 * Runs a marble test of code that has promises or plain timers in it. Promises settle before time moves on, so they
 * take no frames. The helpers are those of `runMarbles`, except that `flush` returns a promise, and `test` may be
 * `async`. Await the result: it rejects if an expectation is not met, and two runs cannot overlap.
 *
 * One virtual clock drives RxJS's schedulers, `setTimeout`, `setInterval`, `setImmediate`, `requestAnimationFrame`,
 * `Date`, `performance.now` and `AbortSignal.timeout`. It starts at 0, which for `Date` is the start of 1970. It does
 * not drive `node:timers`, or a `setTimeout` that a module put in a variable before the test.
 *
 * The globals are restored however the test ends, and the clock of the runner's fake timers or of zone.js is left
 * alone. In Jest's jsdom environment, fake timers need Node 20.16 or later.
 *
 * It refuses what `runMarbles` does, except that the body and the actions may return promises. It is also an error not
 * to await the run or its `flush`, although some runners report the first as an unhandled rejection, and not as a
 * failure of that test. An endless loop of promises is stopped as one of subscriptions is, for which the run wraps
 * `Promise.prototype.then`. An `async` body that nothing wakes is stopped after three real seconds.
 *
 * @example
 * ```ts
 * const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
 *
 * await runMarblesAsync(({ expectPublisher }) => {
 *   const answer = fromPromise(async () => {
 *     await sleep(3);
 *     return 42;
 *   });
 *   expectPublisher(answer).toBe('---(a|)', { a: 42 });
 * });
 * ```
 */
export function runMarblesAsync(
  test: (helpers: AsyncMarbleHelpers) => unknown,
  options: MarbleOptions = {},
): Promise<void> {
  const combinations = combinationsFor('runMarblesAsync', test, options);
  const result: Watched<void> = watchForAwait(
    runAll(test, combinations, callSiteOf(runMarblesAsync), () => result.isAwaited),
  );
  return result.promise;
}
