import { identity } from 'rxjs';
import { checkCount } from '../../core/checks';
import type { UntypedOperator } from '../../runtime/cast';
import type { SchedulerOptions } from '../../runtime/timers';
import type { Uninferred } from '../../types/inference';
import type { Matched } from '../../types/matching';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { Pattern, Pause, PauseFailure } from '../../types/retrying';
import { resubscribing } from './resubscribing';
import type { ResubscribeOptions } from './resubscribing';

/**
 * The options of `retry`. `delay` reads the failure as `D`, so that a general function such as a `backoff` does
 * not widen it for `when`. `W` is what a `delay` function returns, and `P` is the pattern, if `when` may be one.
 */
export interface RetryOptions<E = unknown, D = E, W = number, P = never> extends SchedulerOptions {
  /** Chooses the failures that are worth another attempt. `attempt` is the one that failed, from 1. */
  readonly when?: ((failure: E, attempt: number) => boolean) | P | undefined;
  /**
   * Milliseconds to wait after a failure, or a function that returns them or a stream to wait for. `attempt` is the one
   * that failed, from 1. A negative result is no wait.
   */
  readonly delay?: number | ((failure: D, attempt: number) => W) | undefined;
  /** Whether a value starts the count, and `attempt`, afresh. That suits a connection that drops now and then. */
  readonly resetOnSuccess?: boolean | undefined;
}

/**
 * Subscribes again after a failure, up to `count` more times, then passes the last failure on. `when` chooses the
 * failures, with a predicate or with a pattern as in `catchWhere`. With a pattern, `delay` gets only those that match
 * it. A field of a pattern has one value, so choose among several with a predicate. Synchronous failures do not grow the
 * stack.
 *
 * `delay` may return a stream. Its first value cancels it and starts the next attempt, its failure ends the result, and
 * if it finishes without a value, the original failure goes on. A promise counts as a stream, so an `async` function
 * that returns `1000` does not wait for a second. A promise also makes the failure type `unknown`, unless you wrap it
 * in `fromPromise`.
 *
 * A generator or a stream can be read only once, and an attempt that finds one used up ends with a Defect. Give `pull`
 * or `deferred` a function that makes a new one. RxJS's operators, such as `mergeMap`, may stand between that source
 * and the `retry`. The source misses the retry only if a subject stands between them, as in RxJS's `share`, and it is
 * also subscribed to later than the attempt began, as after a `timer`.
 *
 * - Failure: unchanged, plus that of a stream that `delay` returns.
 * - Combine: `retry(_:)`.
 * - RxJS: never retries a Defect, and `count` is required. `delay` may also return milliseconds. If it returns a stream
 *   that finishes without a value, the failure goes on, where RxJS's finishes.
 *
 * @example
 * ```ts
 * let attempts = 0;
 * const flaky = deferred(() => (++attempts < 3 ? fail({ status: 503 }) : just(attempts)));
 * sink(flaky.pipe(retry(2, { when: (e) => e.status >= 500, delay: 5 })), {
 *   next: console.log,
 *   error: console.log,
 * });
 * // => 3
 * ```
 */
export function retry<E = unknown, D = E>(
  count: number,
  options?: RetryOptions<E, D>,
): <T, Failure extends E & D>(
  // Mostly these three turn out to be one type, which is much cheaper to check than an intersection.
  source: PublisherLike<T, Failure> & PublisherLike<T, E> & PublisherLike<T, D>,
) => Publisher<T, Failure>;
/** Subscribes again after the failures that match a pattern. `delay` gets only those. */
export function retry<E, const P extends Pattern, W extends Pause = number>(
  count: number,
  options: Omit<RetryOptions<never, Uninferred<Matched<E, P>>, W>, 'when'> & { readonly when: P },
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E>,
) => Publisher<T, Failure | PauseFailure<W>>;
/** Never applies. When four or more overloads fail, the compiler reports only the last, which has the best message. */
export function retry(this: never, count: number, options: never): never;
/** Subscribes again when the stream that `delay` returns has a value. */
export function retry<E = unknown, D = E, W extends Pause = number>(
  count: number,
  options: RetryOptions<E, D, W, Pattern>,
): <T, Failure extends E & D>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E> & PublisherLike<T, D>,
) => Publisher<T, Failure | PauseFailure<W>>;
export function retry(count: number, options: ResubscribeOptions = {}): UntypedOperator {
  checkCount('retry', 'count', count);
  return resubscribing('retry', count, options, identity);
}
