import { checkResult } from '../../core/result';
import type { Result } from '../../core/result';
import { operate } from '../../runtime/operate';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf } from '../../types/source';

/**
 * Emits the value of each successful Result, and fails at the first failed one.
 *
 * - Failure: adds the Results'.
 *
 * @example
 * ```ts
 * sink(sequence([success(1), failure('bad')]).pipe(unwrapResult()), { next: console.log, error: console.log });
 * // => 1
 * // => bad
 * ```
 */
export function unwrapResult(): <R extends Result<unknown>, E>(
  source: PublisherLike<R, E>,
) => Publisher<OutputOf<R>, E | FailureOf<R>> {
  return operate<Result<unknown>>('unwrapResult', (downstream) => ({
    next(result) {
      checkResult('unwrapResult', 'each value', result);
      if (result.ok) downstream.next(result.value);
      else downstream.error(result.error);
    },
  }));
}
