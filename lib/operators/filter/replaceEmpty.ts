import { defaultIfEmpty } from 'rxjs';
import { stock } from '../../runtime/cast';
import type { UntypedOperator } from '../../runtime/cast';
import type { OutputOperator, PassthroughOperator } from '../../types/operators';

/**
 * Emits a value if the upstream finishes without one.
 *
 * - Failure: unchanged.
 * - Combine: `replaceEmpty(with:)`.
 *
 * @example
 * ```ts
 * sink(empty().pipe(replaceEmpty('nothing')), console.log);
 * // => nothing
 * ```
 */
export function replaceEmpty<T = never>(value: NoInfer<T>): OutputOperator<T, T>;
/** Emits a value of another type, which is added to the output type, if the upstream finishes without one. */
export function replaceEmpty<R>(value: R): PassthroughOperator<never, R>;
export function replaceEmpty(value: unknown): UntypedOperator {
  return stock(defaultIfEmpty(value));
}
