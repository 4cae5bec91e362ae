import type { Untyped } from '../../runtime/cast';
import { publisher } from '../../runtime/operate';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { finishingAfter, joiningWith, observeEach, toObservables } from './joining';
import { Latest } from './latest';

/**
 * @deprecated An array is one source, so this emits the streams themselves.
 * Write `combineLatest(a, b)` or `combineLatest(...list)`.
 */
export function combineLatest<S extends readonly [readonly PublisherLike<unknown>[]]>(
  ...sources: S
): Publisher<{ -readonly [K in keyof S]: OutputOf<S[K]> }, FailureOf<S[number]>>;
/**
 * Emits the latest value of every source whenever one emits, once each has a value. It finishes when all have.
 *
 * - Failure: the union of the sources'.
 * - Combine: `Publishers.CombineLatest`, `CombineLatest3`, `CombineLatest4`.
 * - RxJS: takes sources one by one, with no result selector. An array is one source, not a list of them.
 *
 * @example
 * ```ts
 * sink(combineLatest(just('a'), sequence([1, 2])), console.log);
 * // => [ 'a', 1 ]
 * // => [ 'a', 2 ]
 * ```
 */
export function combineLatest<S extends readonly Source[]>(
  ...sources: S
): Publisher<{ -readonly [K in keyof S]: OutputOf<S[K]> }, FailureOf<S[number]>>;
export function combineLatest(...sources: readonly unknown[]): Untyped {
  const inputs = toObservables('combineLatest', sources);
  return publisher('combineLatest', (downstream) => {
    const latest = new Latest(inputs.length);
    const complete = finishingAfter(inputs.length, downstream);
    observeEach('combineLatest', inputs, downstream, (index) => ({
      next(value) {
        latest.set(index, value);
        const values = latest.all();
        if (values) downstream.next(values);
      },
      complete,
    }));
  });
}

/**
 * `combineLatest` as an operator: the upstream's value comes first in each tuple.
 *
 * - Failure: adds the others'.
 * - Combine: `combineLatest(_:)`.
 * - RxJS: the same, apart from the failure type.
 *
 * @example
 * ```ts
 * sink(just('a').pipe(combineLatestWith(just(1))), console.log);
 * // => [ 'a', 1 ]
 * ```
 */
export function combineLatestWith<S extends readonly Source[]>(
  ...others: S
): <T, E>(
  source: PublisherLike<T, E>,
) => Publisher<[T, ...{ [K in keyof S]: OutputOf<S[K]> }], E | FailureOf<S[number]>> {
  return joiningWith('combineLatestWith', others, combineLatest);
}
