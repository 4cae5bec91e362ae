import type { Untyped } from '../../runtime/cast';
import { publisher } from '../../runtime/operate';
import type { PassthroughOperator } from '../../types/operators';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { finishingAfter, joiningWith, observeEach, toObservables } from './joining';

/**
 * @deprecated An array is one source, so this emits the streams themselves.
 * Write `merge(a, b)` or `merge(...list)`.
 */
export function merge<S extends readonly [readonly PublisherLike<unknown>[]]>(
  ...sources: S
): Publisher<OutputOf<S[number]>, FailureOf<S[number]>>;
/**
 * Emits the values of any number of sources as they come. It finishes when all have.
 *
 * - Failure: the union of the sources'.
 * - Combine: `Publishers.Merge` to `Merge8`, `MergeMany`.
 * - RxJS: takes no concurrency limit or scheduler.
 *
 * @example
 * ```ts
 * sink(merge(just('slow').pipe(delay(5)), just('fast')), console.log);
 * // => fast
 * // => slow
 * ```
 */
export function merge<S extends readonly Source[]>(
  ...sources: S
): Publisher<OutputOf<S[number]>, FailureOf<S[number]>>;
export function merge(...sources: readonly unknown[]): Untyped {
  const inputs = toObservables('merge', sources);
  return publisher('merge', (downstream) => {
    const handlers = { complete: finishingAfter(inputs.length, downstream) };
    observeEach('merge', inputs, downstream, () => handlers);
  });
}

/**
 * `merge` as an operator.
 *
 * - Failure: adds the others'.
 * - Combine: `merge(with:)`.
 * - RxJS: the same, apart from the failure type.
 *
 * @example
 * ```ts
 * sink(just(1).pipe(mergeWith(just('a')), collect()), console.log);
 * // => [ 1, 'a' ]
 * ```
 */
export function mergeWith<S extends readonly Source[]>(
  ...others: S
): PassthroughOperator<FailureOf<S[number]>, OutputOf<S[number]>> {
  return joiningWith('mergeWith', others, merge);
}
