import type { Subscription } from 'rxjs';
import { checkOptionalFunction, checkTime } from '../../core/checks';
import { operate } from '../../runtime/operate';
import { schedulerOf, timers } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { AnyFailure } from '../../types/failure';
import type { PassthroughOperator } from '../../types/operators';
import { Conveyor } from './conveyor';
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
    const conveyor = new Conveyor(after, 0);
    let deadline: Subscription | undefined;

    const expire = (): void => {
      // A short deadline may fire before the timers of the values that came in time. One of those may lead to more.
      const expired = deadline;
      while (conveyor.size > 0 && deadline === expired) conveyor.deliverOldest();
      if (deadline !== expired || downstream.closed) return;
      if (customError) downstream.error(customError());
      else downstream.complete();
    };
    const setDeadline = (wait: number): void => {
      deadline?.unsubscribe();
      deadline = wait === Infinity ? undefined : after(wait, expire);
    };

    setDeadline(ms);
    return {
      next(value) {
        conveyor.put(() => downstream.next(value));
        setDeadline(ms);
      },
      backpressure: conveyor.backpressure,
      ...onEnding(downstream, (deliver) => {
        setDeadline(Infinity);
        conveyor.put(deliver);
      }),
    };
  });
}
