import { checkFunction } from '../../core/checks';
import type { AnyFailure } from '../../core/defect';
import { operate } from '../../core/link';
import type { FailureOperator } from '../../core/operator-types';

/**
 * Transforms the failure.
 *
 * - Failure: becomes `F`.
 * - Combine: `mapError(_:)`.
 *
 * @example
 * ```ts
 * const explained = fail(404).pipe(mapError((status) => `HTTP ${status}`));
 * sink(explained, { error: console.log });
 * // => HTTP 404
 * ```
 */
export function mapError<E, const F extends AnyFailure>(transform: (failure: E) => F): FailureOperator<E, F> {
  checkFunction('mapError', 'transform', transform);
  return operate<unknown, E>('mapError', (downstream) => ({
    failure: (failure) => downstream.error(transform(failure)),
  }));
}
