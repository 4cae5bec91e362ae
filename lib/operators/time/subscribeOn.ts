import type { SchedulerLike } from 'rxjs';
import { observe } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import { checkScheduler, timers } from '../../runtime/timers';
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
  return (source) =>
    publisher('subscribeOn', (downstream) => {
      const after = timers('subscribeOn', downstream, scheduler);
      after(0, () => observe('subscribeOn', source, downstream, {}));
    });
}
