import { checkHandlerTable, checkKey, handlerFor, isKey, tagOf } from '../../core/tags';
import type { UntypedOperator } from '../../runtime/cast';
import { fail } from '../../sources/constants';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import type { Returned, TagHandlers } from '../../types/tagHandlers';
import type { Unhandled } from '../../types/tags';
import { recovering } from './recovering';

/**
 * Goes on with the fallback of the handler for the failure's tag, and lets other failures pass. The tag is a failure's
 * `name`, or the failure itself if it is a string. A key that no failure has is a compile error. To choose by another
 * field, give its name before the handlers.
 *
 * Only the object's own keys count, so pass an object literal. Handlers in an instance of a class, or typed by an
 * interface, do not compile.
 *
 * | The failure | What happens |
 * | --- | --- |
 * | Has a tag that is not a literal, as a plain `Error` or a `status` has | Every key is valid. Every handler's parameter includes that failure, and it stays in the type |
 * | Is `unknown` | Every key is valid, a handler knows only the tag, and the failure stays `unknown` |
 * | Has a union as its tag, as `UrlError`'s `code` is | It leaves the type only if each of those tags has a handler |
 * | Has no tag, as `null` or a number | It passes |
 * | Is only a type parameter `E` | No key is known to be valid. Add the failures that you handle to `E` as a union, or use `catchWhere` |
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
export function catchTags<E, K extends PropertyKey, H, _ = unknown>(
  handlers: TagHandlers<E, 'name', K, H, Source, never, _>,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<Returned<H>>, Unhandled<Failure, 'name', H> | FailureOf<Returned<H>>>;
/**
 * The same, with the tag in the field `key`. Where that field is not a literal, any value of its type is a valid key,
 * and the failure stays in the type.
 */
export function catchTags<E, Key extends PropertyKey, K extends PropertyKey, H, _ = unknown>(
  key: Key,
  handlers: TagHandlers<E, Key, K, H, Source, never, _>,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<Returned<H>>, Unhandled<Failure, Key, H> | FailureOf<Returned<H>>>;
export function catchTags(first: unknown, second?: unknown): UntypedOperator {
  const hasKey = isKey(first) || second !== undefined;
  const key = hasKey ? first : 'name';
  const handlers = hasKey ? second : first;
  checkKey('catchTags', key);
  checkHandlerTable('catchTags', handlers);
  return recovering('catchTags', 'failure', (failure) => {
    const handler = handlerFor(handlers, tagOf(failure, key));
    return handler ? handler.call(handlers, failure) : fail(failure);
  });
}
