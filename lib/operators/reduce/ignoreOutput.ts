import { noop } from 'rxjs';
import { operate } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import type { OutputOperator } from '../../types/operators';

/**
 * Drops every value and keeps the ending.
 *
 * - Failure: unchanged.
 * - Combine: `ignoreOutput()`.
 * - RxJS: is `ignoreElements` there.
 *
 * @example
 * ```ts
 * sink(just(1).pipe(ignoreOutput()), { next: console.log, complete: () => console.log('finished') });
 * // => finished
 * ```
 */
export function ignoreOutput(): OutputOperator<unknown, never> {
  return operate('ignoreOutput', () => ({ next: noop, backpressure: UNLIMITED }));
}
