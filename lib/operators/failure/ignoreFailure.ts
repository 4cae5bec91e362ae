import { operate } from '../../runtime/operate';
import type { FailureOperator } from '../../types/operators';

/**
 * Finishes instead of failing.
 *
 * - Failure: becomes `never`.
 * - Combine: `catch { _ in Empty() }`.
 *
 * @example
 * ```ts
 * sink(fail('lost').pipe(ignoreFailure()), { complete: () => console.log('finished') });
 * // => finished
 * ```
 */
export function ignoreFailure(): FailureOperator<unknown, never> {
  return operate('ignoreFailure', (downstream) => ({ failure: () => downstream.complete() }));
}
