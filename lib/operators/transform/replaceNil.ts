import type { UntypedOperator } from '../../runtime/cast';
import type { OutputOperator } from '../../types/operators';
import type { Publisher, PublisherLike } from '../../types/publisher';
import { mapping } from './map';

/**
 * Replaces each `null` and `undefined` with a value.
 *
 * - Failure: unchanged.
 * - Combine: `replaceNil(with:)`.
 *
 * @example
 * ```ts
 * sink(sequence([1, null]).pipe(replaceNil(0), collect()), console.log);
 * // => [ 1, 0 ]
 * ```
 */
export function replaceNil<T = never>(value: NoInfer<NonNullable<T>>): OutputOperator<T, NonNullable<T>>;
/** Replaces each `null` and `undefined` with a value of another type, which is added to the output type. */
export function replaceNil<R>(
  value: R,
): <T, E>(source: PublisherLike<T, E>) => Publisher<NonNullable<T> | R, E>;
export function replaceNil(replacement: unknown): UntypedOperator {
  return mapping('replaceNil', (value) => value ?? replacement);
}
