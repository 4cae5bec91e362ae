import type { Subscription } from 'rxjs';
import { checkOptionalFunction, checkTime } from '../../core/checks';
import { operate } from '../../runtime/operate';
import { schedulerOf, timers } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { AnyFailure } from '../../types/failure';
import type { PassthroughOperator } from '../../types/operators';
import { onEnding } from './onEnding';

/** The options of `timeout`. */
export interface TimeoutOptions<F = never> extends SchedulerOptions {
  /** Makes the failure for a time-out. Without it, a time-out finishes normally. */
  readonly customError?: (() => F) | undefined;
}

/**
 * Ends the stream when `ms` pass without a value, counted from the subscription and from each value. All
 * events are delivered on the scheduler.
 *
 * - Failure: unchanged, or with `customError` adds `F`.
 * - Combine: `timeout(_:scheduler:options:customError:)`.
 * - RxJS: finishes normally unless given `customError`, and is never synchronous.
 *
 * @example
 * ```ts
 * sink(never().pipe(timeout(5, { customError: () => 'too slow' })), { error: console.log });
 * // => too slow
 * ```
 */
export function timeout<const F extends AnyFailure = never>(
  ms: number,
  options: TimeoutOptions<F> = {},
): PassthroughOperator<F> {
  if (ms !== Infinity) checkTime('timeout', 'ms', ms);
  const scheduler = schedulerOf('timeout', options);
  const { customError } = options;
  checkOptionalFunction('timeout', 'customError', customError);

  return operate('timeout', (downstream) => {
    const after = timers('timeout', downstream, scheduler);
    const expire = (): void => (customError ? downstream.error(customError()) : downstream.complete());
    let deadline: Subscription | undefined;
    const restart = (): void => {
      deadline?.unsubscribe();
      if (ms !== Infinity) deadline = after(ms, expire);
    };
    restart();
    return {
      next(value) {
        after(0, () => downstream.next(value));
        restart();
      },
      ...onEnding(downstream, (deliver) => {
        deadline?.unsubscribe();
        after(0, deliver);
      }),
    };
  });
}
