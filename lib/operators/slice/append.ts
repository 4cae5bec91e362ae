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
 * - RxJS: is `concatWith` or `endWith` there. It takes a stream or a list, so `endWith(x)` is `append([x])`.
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
 * - RxJS: is `startWith` there. It takes a stream or a list, so `startWith(x)` is `prepend([x])`.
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
