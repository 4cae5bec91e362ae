import { identity } from 'rxjs';
import type { Subscription } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { UntypedOperator } from '../../runtime/cast';
import { Link } from '../../runtime/link';
import type { Handlers } from '../../runtime/handlers';
import { operate } from '../../runtime/operate';
import { follow } from '../../runtime/source';
import type { OutputOperator } from '../../types/operators';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';

/** Follows the source for the latest value. `start` subscribes to what `transform` has returned. */
export function switching<T>(
  name: string,
  transform: (value: T) => unknown,
  start = follow,
): UntypedOperator {
  checkFunction(name, 'transform', transform);
  return operate<T>(name, (downstream) => {
    let current: Subscription | undefined;
    let finished = false;
    const inner: Handlers<unknown> = {
      complete() {
        current = undefined;
        if (finished) downstream.complete();
      },
    };
    return {
      next(value) {
        const previous = current;
        // The link comes first, so that a value sent from a teardown or from `transform` supersedes this one.
        const link = new Link(name, downstream, inner);
        current = link;
        previous?.unsubscribe();
        start(name, transform(value), link);
      },
      complete() {
        finished = true;
        if (!current) downstream.complete();
      },
    };
  });
}

/**
 * Turns each value into a source and follows the latest one, cancelling the one before.
 *
 * - Failure: adds the inner sources'.
 * - Combine: `map(_:).switchToLatest()`.
 * - RxJS: is `switchMap` there.
 *
 * @example
 * ```ts
 * const hits = sequence(['r', 'rx']).pipe(flatMapLatest((query) => just(`hits for ${query}`).pipe(delay(5))));
 * sink(hits, console.log);
 * // => hits for rx
 * ```
 */
export function flatMapLatest<T, S extends Source>(
  transform: (value: T) => S,
): OutputOperator<T, OutputOf<S>, FailureOf<S>> {
  return switching('flatMapLatest', transform);
}

/**
 * Follows the latest source that the upstream emits. It finishes when the upstream and that source both have.
 *
 * - Failure: adds the inner sources'.
 * - Combine: `switchToLatest()`.
 * - RxJS: is `switchAll` there.
 *
 * @example
 * ```ts
 * sink(sequence([never<string>(), just('latest')]).pipe(switchToLatest()), console.log);
 * // => latest
 * ```
 */
export function switchToLatest(): <S extends Source, E>(
  source: PublisherLike<S, E>,
) => Publisher<OutputOf<S>, E | FailureOf<S>> {
  return switching('switchToLatest', identity);
}
