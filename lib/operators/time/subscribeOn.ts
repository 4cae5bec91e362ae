import { subscribeOn as rxSubscribeOn } from 'rxjs';
import type { SchedulerLike } from 'rxjs';
import { stock } from '../../runtime/cast';
import { checkScheduler } from '../../runtime/timers';
import type { PassthroughOperator } from '../../types/operators';

/**
 * Subscribes to the upstream on `scheduler`. Cancelling is immediate.
 *
 * - Failure: unchanged.
 * - Combine: `subscribe(on:options:)`.
 * - RxJS: takes no delay.
 *
 * @example
 * ```ts
 * import { asyncScheduler } from 'rxjs';
 *
 * sink(just('second').pipe(subscribeOn(asyncScheduler)), console.log);
 * console.log('first');
 * // => first
 * // => second
 * ```
 */
export function subscribeOn(scheduler: SchedulerLike): PassthroughOperator {
  checkScheduler('subscribeOn', scheduler);
  return stock(rxSubscribeOn(scheduler));
}
