import { checkTime, checkType } from '../../core/checks';
import { operate } from '../../runtime/operate';
import { schedulerOf, timers } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { PassthroughOperator } from '../../types/operators';
import { onEnding } from './onEnding';

/** The options of `throttle`. */
export interface ThrottleOptions extends SchedulerOptions {
  /** Whether a window emits its latest value, the default, or its first. */
  readonly latest?: boolean | undefined;
}

/**
 * Emits at most one value every `ms`. A value after a pause goes out on the scheduler's next turn; of those
 * that come sooner, one goes out when the window ends. An ending waits for that value.
 *
 * - Failure: unchanged.
 * - Combine: `throttle(for:scheduler:latest:)`.
 * - RxJS: takes a time, like `throttleTime`, always emits at the end of a window, and is never synchronous.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(throttle(5)), console.log);
 * // => 3
 * sink(sequence([1, 2, 3]).pipe(throttle(5, { latest: false })), console.log);
 * // => 1
 * ```
 */
export function throttle(ms: number, options: ThrottleOptions = {}): PassthroughOperator {
  checkTime('throttle', 'ms', ms);
  const scheduler = schedulerOf('throttle', options);
  const { latest = true } = options;
  checkType('throttle', 'latest', latest, 'boolean');

  return operate('throttle', (downstream) => {
    const after = timers('throttle', downstream, scheduler);
    let emittedAt = -Infinity;
    let isPending = false;
    let pending: unknown;
    let deliverEnding: (() => void) | undefined;

    const emit = (): void => {
      // An ending that arrives during `next` schedules itself, after any value that came with it.
      const value = pending;
      const ending = deliverEnding;
      isPending = false;
      pending = undefined;
      emittedAt = scheduler.now();
      downstream.next(value);
      ending?.();
    };
    return {
      next(value) {
        if (latest || !isPending) pending = value;
        if (isPending) return;
        isPending = true;
        // The upper bound holds when the system clock is set back.
        after(Math.min(ms, Math.max(0, emittedAt + ms - scheduler.now())), emit);
      },
      ...onEnding(downstream, (deliver) => (isPending ? (deliverEnding = deliver) : after(0, deliver))),
    };
  });
}
