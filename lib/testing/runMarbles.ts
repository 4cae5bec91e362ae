import { noop } from 'rxjs';
import type { Combinations } from './combinations';
import { Patches } from './patches';
import { Run } from './run';
import type { Driver } from './run';
import { ASYNC_RUN, combinationsFor, overlapError, watchRxjs } from './session';
import { withSchedulersOn } from './time/schedulers';
import type { MarbleHelpers, MarbleOptions } from './types';

/** The innermost run that is in progress. */
let current: Run | undefined;

export const isRunningMarbles = (): boolean => current !== undefined;

const driver: Driver = {
  name: 'runMarbles',
  flush(run) {
    while (run.clock.advance());
    run.check();
  },
  onPromise(promise, from) {
    // The rest of that function will be refused too, which would only hide this error.
    promise.then(undefined, noop);
    throw new TypeError(
      `runMarbles: ${from} must be synchronous, but it returned a promise. Use runMarblesAsync`,
    );
  },
};

function runAll(test: (helpers: MarbleHelpers) => void, combinations: Combinations): void {
  const outer = current;
  while (combinations.next()) {
    const run = (current = new Run(driver, combinations));
    try {
      run.start(test);
      run.expectations.checkReadInTime();
      while (run.clock.advance());
      run.finish();
    } catch (thrown) {
      throw run.fail(thrown);
    } finally {
      current = outer;
    }
  }
}

/**
 * Runs a marble test in virtual time, in RxJS's marble syntax, and throws an Error if an expectation is not
 * met. It takes any Observable, and needs no particular test framework. Timed operators follow virtual time
 * without being given a scheduler. For promises and plain timers, use `runMarblesAsync`.
 *
 * These mistakes would let a test pass without checking, or hang, so each is an error:
 *
 * | Mistake | Notes |
 * | --- | --- |
 * | An expectation has no `toBe` | An `expectPublisher` may go without one to subscribe for the sake of an `expectSubscriptions`, or, with a subscription diagram, to add a subscriber to a stream that is checked |
 * | A Defect that no expectation states | On any stream that a helper subscribed to. To record or draw a Defect, expect it with `toBe` as well |
 * | An error that nobody handles | If you have set RxJS's `config.onUnhandledError`, that gets it instead |
 * | A send to a subject after `expectPublisher` or `observe` | They subscribe only when virtual time starts, and would miss it. Use `at` |
 * | A letter without a value, or an expected `!` without a `^` | RxJS would send `undefined` for the first, and not compare the second |
 * | A recording is read, and `flush` is never called | It would be empty |
 * | A promise from a matcher, from the body or from an action | Nothing could await it |
 * | A helper or a source is used after its run | It would have no clock |
 *
 * A test that does not end is stopped after 250,000 timers and events beyond its last `!`. A loop of subscriptions that
 * takes no virtual time is stopped after 50,000 iterations and three more real seconds. A plain `while (true)` cannot be
 * stopped. To notice these mistakes, a run wraps `Subject.prototype.next` and `Subscription.prototype.add` while it
 * lasts.
 *
 * @example
 * ```ts
 * runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
 *   const source = cold('-a-#', { a: 1 }, 'offline');
 *   expectPublisher(source.pipe(replaceError(0))).toBe('-a-(b|)', { a: 1, b: 0 });
 *   expectSubscriptions(source.subscriptions).toBe('^--!');
 * });
 * ```
 */
export function runMarbles(test: (helpers: MarbleHelpers) => void, options: MarbleOptions | undefined): void;
/** The same, without options. */
export function runMarbles(test: (helpers: MarbleHelpers) => void): void;
export function runMarbles(
  test: (helpers: MarbleHelpers) => void,
  options: MarbleOptions = {},
  list?: unknown,
): void {
  // `tests.forEach(runMarbles)` passes an index and the list.
  const combinations = combinationsFor('runMarbles', test, Array.isArray(list) ? {} : options);
  if (ASYNC_RUN in globalThis) throw overlapError('runMarbles');
  // A run inside another finds everything set up.
  if (current) return runAll(test, combinations);
  const patches = new Patches();
  try {
    watchRxjs(patches, () => current as Run);
    withSchedulersOn(
      () => (current as Run).time,
      () => runAll(test, combinations),
    );
  } finally {
    patches.restore();
  }
}
