import { checkCount } from '../../core/checks';
import { operate } from '../../runtime/operate';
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
  return operate('dropFirst', (downstream) => {
    let dropped = 0;
    return {
      next(value) {
        if (dropped < count) dropped++;
        else downstream.next(value);
      },
    };
  });
}
