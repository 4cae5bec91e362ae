import { asPublisher } from '../../runtime/cast';
import type { FailureOperator } from '../../types/operators';

/**
 * Widens the failure type of a publisher that cannot fail. It compiles only on `never` and costs nothing.
 * Failure types add up by themselves, so you need it only to fix a type early.
 *
 * - Failure: `never` becomes `F`.
 * - Combine: `setFailureType(to:)`.
 *
 * @example
 * ```ts
 * const one = just(1).pipe(setFailureType<RangeError>());
 * // one: Publisher<number, RangeError>
 * ```
 */
export function setFailureType<F>(): FailureOperator<never, F> {
  return asPublisher;
}
