import { publisher } from '../../runtime/operate';
import type { PassthroughOperator } from '../../types/operators';
import type { Publisher } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { finishingAfter, joiningWith, observeEach, toObservables } from './joining';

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
): Publisher<OutputOf<S[number]>, FailureOf<S[number]>> {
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
