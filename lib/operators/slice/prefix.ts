import { checkCount } from '../../core/checks';
import type { PassthroughOperator } from '../../types/operators';
import { slicing } from './slicing';

/**
 * Emits the first `count` values and finishes with the last of them. `prefix(0)` does not subscribe.
 *
 * - Failure: unchanged.
 * - Combine: `prefix(_:)`.
 * - RxJS: is `take` there. It unsubscribes before it emits the last value.
 *
 * @example
 * ```ts
 * sink(sequence('abc').pipe(prefix(2), collect()), console.log);
 * // => [ 'a', 'b' ]
 * ```
 */
export function prefix(count: number): PassthroughOperator {
  checkCount('prefix', 'count', count);
  return slicing('prefix', 0, count);
}
