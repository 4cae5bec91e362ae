import { operate } from '../../core/link';
import type { OutputOperator } from '../../core/operator-types';
import { schedulerOf } from '../../core/timers';
import type { SchedulerOptions } from '../../core/timers';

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
        downstream.next(last - previous);
      },
    };
  });
}
