import type { Untyped } from '../../runtime/cast';
import { publisher } from '../../runtime/operate';
import { Queue } from '../../runtime/queue';
import { notify } from '../../runtime/backpressure/limit';
import type { Backpressure } from '../../runtime/backpressure/limit';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { joiningWith, observeEach, toObservables } from './joining';

/**
 * @deprecated An array is one source, so this emits the streams themselves.
 * Write `zip(a, b)` or `zip(...list)`.
 */
export function zip<S extends readonly [readonly PublisherLike<unknown>[]]>(
  ...sources: S
): Publisher<{ -readonly [K in keyof S]: OutputOf<S[K]> }, FailureOf<S[number]>>;
/**
 * Pairs up the values of any number of sources by position. It finishes when a finished source has no value
 * left to pair.
 *
 * - Failure: the union of the sources'.
 * - Combine: `Publishers.Zip`, `Zip3`, `Zip4`.
 * - RxJS: takes sources one by one, with no result selector. An array is one source, not a list of them.
 *
 * @example
 * ```ts
 * sink(zip(sequence([1, 2, 3]), ['a', 'b']), console.log);
 * // => [ 1, 'a' ]
 * // => [ 2, 'b' ]
 * ```
 */
export function zip<S extends readonly Source[]>(
  ...sources: S
): Publisher<{ -readonly [K in keyof S]: OutputOf<S[K]> }, FailureOf<S[number]>>;
export function zip(...sources: readonly unknown[]): Untyped {
  const inputs = toObservables('zip', sources);
  return publisher('zip', (downstream) => {
    const queues = inputs.map(() => new Queue<unknown>());
    // Each source may have one value waiting for its partners.
    const backpressures = queues.map((queue): Backpressure => ({
      capacity: () => 1 - queue.size,
      neededDownstream: (count) => count + queue.size,
    }));
    const finished: Queue<unknown>[] = [];
    const finishIfExhausted = (): void => {
      if (finished.some((queue) => !queue.size)) downstream.complete();
    };
    observeEach('zip', inputs, downstream, (index) => ({
      next(value) {
        queues[index].push(value);
        if (queues.some((queue) => !queue.size)) return;
        downstream.next(queues.map((queue) => queue.shift()));
        finishIfExhausted();
        backpressures.forEach(notify);
      },
      backpressure: backpressures[index],
      complete() {
        finished.push(queues[index]);
        finishIfExhausted();
      },
    }));
  });
}

/**
 * `zip` as an operator: the upstream's value comes first in each tuple.
 *
 * - Failure: adds the others'.
 * - Combine: `zip(_:)`.
 * - RxJS: the same, apart from the failure type.
 *
 * @example
 * ```ts
 * sink(just(1).pipe(zipWith(just('a'))), console.log);
 * // => [ 1, 'a' ]
 * ```
 */
export function zipWith<S extends readonly Source[]>(
  ...others: S
): <T, E>(
  source: PublisherLike<T, E>,
) => Publisher<[T, ...{ [K in keyof S]: OutputOf<S[K]> }], E | FailureOf<S[number]>> {
  return joiningWith('zipWith', others, zip);
}
