import { checkCount } from '../../core/checks';
import type { PassthroughOperator } from '../../types/operators';
import { counting } from './slicing';

/**
 * Drops the first `count` values, one by default.
 *
 * - Failure: unchanged.
 * - Combine: `dropFirst(_:)`.
 * - RxJS: is `skip` there.
 *
 * @example
 * ```ts
 * sink(sequence('ab').pipe(dropFirst()), console.log);
 * // => b
 * ```
 */
export function dropFirst(count = 1): PassthroughOperator {
  checkCount('dropFirst', 'count', count);
  return counting('dropFirst', count, Infinity);
}
