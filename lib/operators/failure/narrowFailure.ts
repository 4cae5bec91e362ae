import { checkFunction } from '../../core/checks';
import { Defect } from '../../core/defect';
import { operate } from '../../runtime/operate';
import type { FailureOperator } from '../../types/operators';

/**
 * The checked way in from `unknown`: errors that pass `guard` are failures, and any other becomes a Defect.
 *
 * - Failure: becomes `F`.
 *
 * @example
 * ```ts
 * const parsed = just('{').pipe(tryMap((text): unknown => JSON.parse(text)), narrowFailure(instanceOf(SyntaxError)));
 * // parsed: Publisher<unknown, SyntaxError>
 * ```
 */
export function narrowFailure<E, F extends E>(guard: (error: E) => error is F): FailureOperator<E, F> {
  checkFunction('narrowFailure', 'guard', guard);
  return operate<unknown, E>('narrowFailure', (downstream) => ({
    failure: (error) => downstream.error(guard(error) ? error : new Defect(error, 'narrowFailure')),
  }));
}
