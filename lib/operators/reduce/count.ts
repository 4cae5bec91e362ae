import type { OutputOperator } from '../../types/operators';
import { reducing } from './reduce';

/**
 * Emits the number of values when the upstream finishes.
 *
 * - Failure: unchanged.
 * - Combine: `count()`.
 * - RxJS: takes no predicate; put `filter` before it.
 *
 * @example
 * ```ts
 * sink(sequence('abc').pipe(count()), console.log);
 * // => 3
 * ```
 */
export function count(): OutputOperator<unknown, number> {
  return reducing('count', (total: number) => total + 1, 0);
}
