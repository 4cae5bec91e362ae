import type { SchedulerLike } from 'rxjs';
import { checkTime } from '../../core/checks';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import { checkScheduler, schedulerOf, timers } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { PassthroughOperator } from '../../types/operators';
import { Conveyor } from './conveyor';
import { onEnding } from './onEnding';

function delaying(name: string, ms: number, scheduler: SchedulerLike): UntypedOperator {
  return operate(name, (downstream) => {
    const conveyor = new Conveyor(timers(name, downstream, scheduler), ms);
    return {
      next: (value) => conveyor.put(() => downstream.next(value)),
      backpressure: conveyor.backpressure,
      ...onEnding(downstream, conveyor.put),
    };
  });
}

/**
 * Delivers every value, and the ending, `ms` later.
 *
 * - Failure: unchanged.
 * - Combine: `delay(for:tolerance:scheduler:options:)`.
 * - RxJS: delays the ending too, so a failure does not overtake values. It takes no Date.
 *
 * @example
 * ```ts
 * sink(just('later').pipe(delay(5)), console.log);
 * console.log('now');
 * // => now
 * // => later
 * ```
 */
export function delay(ms: number, options: SchedulerOptions = {}): PassthroughOperator {
  checkTime('delay', 'ms', ms);
  return delaying('delay', ms, schedulerOf('delay', options));
}

/**
 * Delivers every value, and the ending, on `scheduler`.
 *
 * - Failure: unchanged.
 * - Combine: `receive(on:options:)`.
 * - RxJS: is `observeOn` there. It takes no delay.
 *
 * @example
 * ```ts
 * import { asapScheduler } from 'rxjs';
 *
 * sink(just('second').pipe(receiveOn(asapScheduler)), console.log);
 * console.log('first');
 * // => first
 * // => second
 * ```
 */
export function receiveOn(scheduler: SchedulerLike): PassthroughOperator {
  checkScheduler('receiveOn', scheduler);
  return delaying('receiveOn', 0, scheduler);
}
