import { checkType } from '../../core/checks';
import { Defect } from '../../core/defect';
import { operate } from '../../runtime/operate';
import type { FailureOperator } from '../../types/operators';

/**
 * Declares that a failure here is a bug, and turns it into a Defect whose message includes `message`.
 *
 * - Failure: becomes `never`.
 * - Combine: `assertNoFailure(_:file:line:)`.
 *
 * @example
 * ```ts
 * sink(fail(new Error('missing')).pipe(assertNoFailure('bundled config')), {
 *   defect: (defect) => console.log(defect.message),
 * });
 * // => assertNoFailure: bundled config: missing
 * ```
 */
export function assertNoFailure(message = ''): FailureOperator<unknown, never> {
  checkType('assertNoFailure', 'message', message, 'string');
  const origin = message ? `assertNoFailure: ${message}` : 'assertNoFailure';
  return operate('assertNoFailure', (downstream) => ({
    failure: (failure) => downstream.error(new Defect(failure, origin)),
  }));
}
