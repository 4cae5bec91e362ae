import type { Subscription } from 'rxjs';
import { checkTime } from '../../core/checks';
import { operate } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import { schedulerOf, timers } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { PassthroughOperator } from '../../types/operators';
import { onEnding } from './onEnding';

/**
 * Emits a value once `ms` have passed without another. An ending drops the pending value. All events are
 * delivered on the scheduler.
 *
 * - Failure: unchanged.
 * - Combine: `debounce(for:scheduler:options:)`.
 * - RxJS: takes a time, like `debounceTime`, but does not emit the pending value at the finish.
 *
 * @example
 * ```ts
 * const query = passthroughSubject<string>();
 * sink(query.pipe(debounce(5)), console.log);
 * query.next('r');
 * query.next('rx');
 * // => rx
 * ```
 */
export function debounce(ms: number, options: SchedulerOptions = {}): PassthroughOperator {
  checkTime('debounce', 'ms', ms);
  const scheduler = schedulerOf('debounce', options);
  return operate('debounce', (downstream) => {
    const after = timers('debounce', downstream, scheduler);
    let pending: Subscription | undefined;
    const replacePending = (wait: number, work: () => void): void => {
      pending?.unsubscribe();
      pending = after(wait, work);
    };
    return {
      next: (value) => replacePending(ms, () => downstream.next(value)),
      backpressure: UNLIMITED,
      ...onEnding(downstream, (deliver) => replacePending(0, deliver)),
    };
  });
}
