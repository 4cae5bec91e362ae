import { checkFunction } from '../../core/checks';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { Advice, Handler, Upstream } from '../../types/handlers';
import type { FailureOperator } from '../../types/operators';
import { callHandler } from './callHandler';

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
export function mapError<E, const F extends AnyFailure, Up = E, _ = unknown>(
  transform: Handler<Upstream<E, Up, _>, F, Advice<Up>>,
): FailureOperator<Up, F> {
  checkFunction('mapError', 'transform', transform);
  return operate<unknown, never>('mapError', (downstream) => ({
    failure: (failure) => downstream.error(callHandler('mapError', 'return it instead', transform, failure)),
  }));
}
