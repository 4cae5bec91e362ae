import type { UntypedOperator } from '../../runtime/cast';
import { observe } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import { toObservable } from '../../runtime/source';
import type { PassthroughOperator } from '../../types/operators';
import type { PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';

function followedBy(name: string, suffix: PublisherLike<unknown>): UntypedOperator {
  return operate(name, (downstream) => ({
    complete(link) {
      link.unsubscribe();
      if (!downstream.closed) observe(name, suffix, downstream, {});
    },
  }));
}

/**
 * Goes on with `other` when the upstream finishes. For plain values, pass an array.
 *
 * - Failure: adds the other's.
 * - Combine: `append(_:)`.
 *
 * @example
 * ```ts
 * sink(just(1).pipe(append([2, 3]), collect()), console.log);
 * // => [ 1, 2, 3 ]
 * ```
 */
export function append<S extends Source>(other: S): PassthroughOperator<FailureOf<S>, OutputOf<S>> {
  return followedBy('append', toObservable('append', 'other', other));
}

/**
 * Emits `other` first, and subscribes to the upstream when it finishes. For plain values, pass an array.
 *
 * - Failure: adds the other's.
 * - Combine: `prepend(_:)`.
 *
 * @example
 * ```ts
 * sink(just(3).pipe(prepend([1, 2]), collect()), console.log);
 * // => [ 1, 2, 3 ]
 * ```
 */
export function prepend<S extends Source>(other: S): PassthroughOperator<FailureOf<S>, OutputOf<S>> {
  const start = toObservable('prepend', 'other', other);
  return (source) => followedBy('prepend', source)(start);
}
