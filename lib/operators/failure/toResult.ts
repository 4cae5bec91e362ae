import { failure, success } from '../../core/result';
import type { Result } from '../../core/result';
import { finishWith } from '../../runtime/downstream';
import { operate } from '../../runtime/operate';
import type { Publisher, PublisherLike } from '../../types/publisher';

/**
 * Emits each value as a success, and a failure as one last Result before finishing.
 *
 * - Failure: becomes `never`.
 *
 * @example
 * ```ts
 * sink(record([1], failure('lost')).pipe(toResult()), console.log);
 * // => { ok: true, value: 1 }
 * // => { ok: false, error: 'lost' }
 * ```
 */
export function toResult(): <T, E>(source: PublisherLike<T, E>) => Publisher<Result<T, E>, never> {
  return operate('toResult', (downstream) => ({
    next: (value) => downstream.next(success(value)),
    failure: (error) => finishWith(downstream, failure(error)),
  }));
}
