import type { Subscription } from 'rxjs';
import { checkTime, checkType } from '../../core/checks';
import { operate } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import { schedulerOf, timers } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { PassthroughOperator } from '../../types/operators';
import { onEnding } from './onEnding';

/** The options of `throttle`. */
export interface ThrottleOptions extends SchedulerOptions {
  /** Whether a window emits its latest value, the default, or its first. */
  readonly latest?: boolean | undefined;
}

/** A value that waits, and the timer of its turn. */
interface Pending {
  value: unknown;
  turn?: Subscription;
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
    // The window is kept by a timer, because the clock may jump or stand still.
    let window: { readonly endsAt: number } | undefined;
    let pending: Pending | undefined;
    let deliverEnding: (() => void) | undefined;

    const emit = (): void => {
      if (window || !pending) return;
      // An ending that arrives during `next` schedules itself, after any value that came with it.
      const { value, turn } = pending;
      const ending = deliverEnding;
      turn?.unsubscribe();
      pending = undefined;
      if (ms > 0) {
        window = { endsAt: scheduler.now() + ms };
        after(ms, closeWindow);
      }
      downstream.next(value);
      ending?.();
    };
    const closeWindow = (): void => {
      // Where the clock agrees, a value waits for its own turn, which orders it among simultaneous events as Combine does.
      const isTurnDue = scheduler.now() === window?.endsAt && pending?.turn?.closed === false;
      window = undefined;
      if (!isTurnDue) emit();
    };
    return {
      next(value) {
        if (pending) {
          if (latest) pending.value = value;
          return;
        }
        const waiting: Pending = { value };
        pending = waiting;
        const remaining = window ? window.endsAt - scheduler.now() : 0;
        waiting.turn = after(Math.min(ms, Math.max(0, remaining)), emit);
      },
      backpressure: UNLIMITED,
      ...onEnding(downstream, (deliver) => {
        if (pending) deliverEnding = deliver;
        else after(0, deliver);
      }),
    };
  });
}
