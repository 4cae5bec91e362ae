import type { NoOutputError } from '../../core/errors';
import { asPublisher } from '../../runtime/cast';
import { consumeFirst } from '../../runtime/terminal';
import { future } from '../../sources/future';
import type { Future, Publisher, PublisherLike } from '../../types/publisher';

/**
 * Subscribes now and keeps the first value as a Future, cancelling the rest.
 *
 * - Failure: adds `NoOutputError`, for an upstream that finishes empty.
 *
 * @example
 * ```ts
 * const doubled = future<number>((resolve) => resolve(21)).pipe(map((n) => n * 2), asFuture());
 * // doubled: Future<number, NoOutputError>
 * sink(doubled, { next: console.log, error: console.log });
 * // => 42
 * ```
 */
export function asFuture(): <T, E>(source: PublisherLike<T, E>) => Future<T, E | NoOutputError> {
  return <T, E>(source: PublisherLike<T, E>) =>
    future<T, E | NoOutputError>((resolve, reject) =>
      consumeFirst('asFuture', asPublisher<Publisher<T, E>>(source), resolve, reject),
    );
}
