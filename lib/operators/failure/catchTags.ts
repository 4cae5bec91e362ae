import { checkHandlerTable, handlerFor, isKey, tagOf } from '../../core/tags';
import type { UntypedOperator } from '../../runtime/cast';
import { fail } from '../../sources/constants';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import type { TagHandlers, Unhandled } from '../../types/tags';
import { recovering } from './recovering';

/**
 * Goes on with the fallback of the handler for the failure's tag, and lets other failures pass. The tag is a failure's
 * `name`, or the failure itself if it is a string. A key that no failure has is a compile error. Only the object's own
 * keys count.
 *
 * - Failure: the members without a handler, plus the fallbacks'.
 *
 * @example
 * ```ts
 * class Offline extends taggedError('Offline')<{ retryIn: number }> {}
 * const request: Publisher<string, Offline | 'refused'> = fail(new Offline({ retryIn: 5 }));
 * const patient = request.pipe(catchTags({ Offline: (e) => just(`Back in ${e.retryIn} s`) }));
 * // patient: Publisher<string, "refused">
 * sink(patient, { next: console.log, error: console.log });
 * // => Back in 5 s
 * ```
 */
export function catchTags<E, R extends Record<keyof R, Source>>(
  handlers: TagHandlers<E, 'name', R>,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<R[keyof R]>, Unhandled<Failure, 'name', R> | FailureOf<R[keyof R]>>;
/**
 * The same, with the tag in the field `key`. Where that field is not a literal, any value of its type is a valid key,
 * and the failure stays in the type.
 */
export function catchTags<E, Key extends PropertyKey, R extends Record<keyof R, Source>>(
  key: Key,
  handlers: TagHandlers<E, Key, R>,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<R[keyof R]>, Unhandled<Failure, Key, R> | FailureOf<R[keyof R]>>;
export function catchTags(first: unknown, second?: unknown): UntypedOperator {
  const key = isKey(first) ? first : 'name';
  const handlers = isKey(first) ? second : first;
  checkHandlerTable('catchTags', handlers);
  return recovering('catchTags', 'failure', (failure) => {
    const handler = handlerFor(handlers, tagOf(failure, key));
    return handler ? handler.call(handlers, failure) : fail(failure);
  });
}
