import { interval as rxInterval } from 'rxjs';
import { checkTime } from '../core/checks';
import { asPublisher } from '../runtime/cast';
import { schedulerOf } from '../runtime/timers';
import type { SchedulerOptions } from '../runtime/timers';
import type { Publisher } from '../types/publisher';

/**
 * Counts from 0, one step every `ms`.
 *
 * - Failure: `never`.
 * - Combine: `Timer.publish(every:on:in:).autoconnect()`.
 * - RxJS: the scheduler goes in an options object.
 *
 * @example
 * ```ts
 * sink(interval(5).pipe(prefix(3), collect()), console.log);
 * // => [ 0, 1, 2 ]
 * ```
 */
export function interval(ms: number, options: SchedulerOptions = {}): Publisher<number, never> {
  checkTime('interval', 'ms', ms);
  return asPublisher(rxInterval(ms, schedulerOf('interval', options)));
}
