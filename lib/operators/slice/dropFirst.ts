import { skip } from 'rxjs';
import { checkCount } from '../../core/checks';
import { stock } from '../../core/link';
import type { PassthroughOperator } from '../../core/operator-types';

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
