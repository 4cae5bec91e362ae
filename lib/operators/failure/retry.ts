import { checkCount, checkOptionalFunction, checkTime, checkType } from '../../core/checks';
import { Link } from '../../runtime/link';
import type { Handlers } from '../../runtime/handlers';
import { publisher } from '../../runtime/operate';
import { setAttempt } from '../../runtime/retrying';
import { schedulerOf, timers } from '../../runtime/timers';
import type { After, SchedulerOptions } from '../../runtime/timers';
import { trampoline } from '../../runtime/trampoline';
import type { Publisher, PublisherLike } from '../../types/publisher';

/**
 * The options of `retry`. `delay` reads the failure as `D`, so that a general function such as a `backoff` does
 * not widen it for `when`.
 */
export interface RetryOptions<E = unknown, D = E> extends SchedulerOptions {
  /** Says whether a failure is worth another attempt. `attempt` is the one that failed, from 1. */
  readonly when?: ((failure: E, attempt: number) => boolean) | undefined;
  /** Milliseconds to wait after a failure. `attempt` is the one that failed, from 1. A negative result is no wait. */
  readonly delay?: number | ((failure: D, attempt: number) => number) | undefined;
  /** Whether a value starts the count, and `attempt`, afresh. That suits a connection that drops now and then. */
  readonly resetOnSuccess?: boolean | undefined;
}

/**
 * Subscribes again after a failure, up to `count` more times, then passes the last failure on. Synchronous
 * failures do not grow the stack. A generator or a stream can be read only once, and an attempt that finds one used up
 * ends with a Defect; give `pull` or `deferred` a function that makes a new one.
 *
 * - Failure: unchanged.
 * - Combine: `retry(_:)`.
 * - RxJS: never retries a Defect; `count` is required, and `delay` returns milliseconds, not a notifier.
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
  options: RetryOptions<E, D> = {},
): <T, Failure extends E & D>(
  // Mostly these three turn out to be one type, which is much cheaper to check than an intersection.
  source: PublisherLike<T, Failure> & PublisherLike<T, E> & PublisherLike<T, D>,
) => Publisher<T, Failure> {
  checkCount('retry', 'count', count);
  const scheduler = schedulerOf('retry', options);
  const { when, delay, resetOnSuccess = false } = options;
  checkType('retry', 'resetOnSuccess', resetOnSuccess, 'boolean');
  checkOptionalFunction('retry', 'when', when);
  if (delay !== undefined && typeof delay !== 'function') checkTime('retry', 'delay', delay);

  return (source) =>
    publisher('retry', (downstream) => {
      let attempt = 0;
      let hasFailed = false;
      let after: After | undefined;
      let closed: Promise<unknown> | undefined;
      const next = (value: unknown): void => {
        if (resetOnSuccess) attempt = 0;
        // What the subscriber does with the value is no part of the attempt.
        const outer = setAttempt(undefined);
        downstream.next(value);
        setAttempt(outer);
      };
      const handlers: Handlers<unknown, E & D> = {
        isRetry: () => hasFailed,
        closing(closing) {
          if (closing.closed) closed = Promise.resolve(closed).then(() => closing.closed);
        },
        failure(failure, link) {
          attempt++;
          if (attempt > count || (when && !when(failure, attempt))) return downstream.error(failure);
          link.unsubscribe();
          // Before the first failure there is no count to reset, and values go straight through.
          hasFailed = true;
          handlers.next = next;
          if (delay === undefined) return again();
          const wanted = typeof delay === 'function' ? delay(failure, attempt) : delay;
          const ms = wanted < 0 ? 0 : wanted;
          checkTime('retry', 'delay', ms);
          after ??= timers('retry', downstream, scheduler);
          after(ms, again);
        },
      };
      const subscribe = trampoline(() => {
        if (hasFailed && downstream.closed) return;
        const link = new Link('retry', downstream, handlers);
        closed = undefined;
        if (!hasFailed) return link.listen(source);
        const outer = setAttempt(link);
        link.listen(source);
        setAttempt(outer);
      });
      // Two attempts never have a generator's cursor open at once.
      const again = (): unknown => (closed ? closed.then(subscribe) : subscribe());
      subscribe();
    });
}
