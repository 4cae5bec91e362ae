import { skip } from 'rxjs';
import { checkCount } from '../../core/checks';
import { stock } from '../../runtime/cast';
import type { PassthroughOperator } from '../../types/operators';

/**
 * Drops the first `count` values, one by default.
 *
 * - Failure: unchanged.
 * - Combine: `dropFirst(_:)`.
 *
 * @example
 * ```ts
 * sink(sequence('ab').pipe(dropFirst()), console.log);
 * // => b
 * ```
 */
export function dropFirst(count = 1): PassthroughOperator {
  checkCount('dropFirst', 'count', count);
  return stock(skip(count));
}
