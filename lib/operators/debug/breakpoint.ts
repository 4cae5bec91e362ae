import { checkHandlers } from '../../core/checks';
import type { InspectingOperator, PassthroughOperator } from '../../types/operators';
import { watching } from './handleEvents';

/** The conditions of `breakpoint`. Each returns `true` to pause. */
export interface BreakpointConditions<T, E> {
  /** Asked before the upstream is subscribed to. */
  readonly subscribe?: (() => boolean) | undefined;
  /** Asked for each value. */
  readonly next?: ((value: T) => boolean) | undefined;
  /** Asked for the failure, and never for a Defect. */
  readonly error?: ((failure: E) => boolean) | undefined;
  /** Asked when the upstream finishes. */
  readonly complete?: (() => boolean) | undefined;
}

function pauseIf(condition: boolean | undefined): void {
  // eslint-disable-next-line no-debugger -- pausing is what these operators are for
  if (condition) debugger;
}

/**
 * Pauses an attached debugger when a condition holds. Without a debugger it does nothing.
 *
 * - Failure: unchanged.
 * - Combine: `breakpoint(receiveSubscription:receiveOutput:receiveCompletion:)`.
 *
 * @example
 * ```ts
 * sink(just(-1).pipe(breakpoint({ next: (n) => n < 0 })), console.log);
 * // => -1
 * ```
 */
export function breakpoint<T, E>(conditions: BreakpointConditions<T, E> = {}): InspectingOperator<T, E> {
  checkHandlers('breakpoint', 'conditions', conditions, 'subscribe');
  return watching<T, E>('breakpoint', {
    subscribe: () => pauseIf(conditions.subscribe?.()),
    next: (value) => pauseIf(conditions.next?.(value)),
    error: (failure) => pauseIf(conditions.error?.(failure)),
    complete: () => pauseIf(conditions.complete?.()),
  });
}

/**
 * Pauses an attached debugger on a failure or a Defect.
 *
 * - Failure: unchanged.
 * - Combine: `breakpointOnError()`.
 *
 * @example
 * ```ts
 * sink(fail('offline').pipe(breakpointOnError()), { error: console.log });
 * // => offline
 * ```
 */
export function breakpointOnError(): PassthroughOperator {
  const pause = (): void => pauseIf(true);
  return watching('breakpointOnError', { error: pause }, pause);
}
