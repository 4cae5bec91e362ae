import { operate } from '../../runtime/operate';
import { schedulerOf } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { OutputOperator } from '../../types/operators';

/**
 * Replaces each value with the milliseconds since the one before, or since the subscription.
 *
 * - Failure: unchanged.
 * - Combine: `measureInterval(using:options:)`.
 *
 * @example
 * ```ts
 * import { VirtualTimeScheduler } from 'rxjs';
 *
 * const scheduler = new VirtualTimeScheduler();
 * sink(just('a').pipe(delay(30, { scheduler }), measureInterval({ scheduler })), console.log);
 * scheduler.flush();
 * // => 30
 * ```
 */
export function measureInterval(options: SchedulerOptions = {}): OutputOperator<unknown, number> {
  const scheduler = schedulerOf('measureInterval', options);
  return operate('measureInterval', (downstream) => {
    let last = scheduler.now();
    return {
      next() {
        const previous = last;
        last = scheduler.now();
        // The system clock may have been set back.
        downstream.next(Math.max(0, last - previous));
      },
    };
  });
}
