import type { Exhaustive, TagHandlers, Unhandled } from '../types/tags';
import { checkOptionalFunction } from './checks';
import { excerpt } from './describe';
import { checkHandlerTable, handlerFor, isKey, tagOf } from './tags';

/**
 * Calls the handler for the failure's tag, and returns its result. The tag is a failure's `name`, or the failure itself
 * if it is a string. A missing tag is a compile error, and so is a key that no failure has. At run time, a failure that
 * nothing matches throws a `TypeError`, with the failure as its `cause`.
 *
 * @example
 * ```ts
 * class Offline extends taggedError('Offline')<{ retryIn: number }> {}
 * const explain = (failure: Offline | 'refused') =>
 *   matchFailure(failure, { Offline: (e) => `Back in ${e.retryIn} s`, refused: () => 'Not allowed' });
 * console.log(explain(new Offline({ retryIn: 5 })));
 * // => Back in 5 s
 * ```
 */
export function matchFailure<E, R>(
  failure: E,
  handlers: TagHandlers<E, 'name', R> & NoInfer<Exhaustive<E, 'name', R>>,
): R[keyof R];
/** The same, with the tag in the field `key`. */
export function matchFailure<E, Key extends PropertyKey, R>(
  failure: E,
  key: Key,
  handlers: TagHandlers<E, Key, R> & NoInfer<Exhaustive<E, Key, R>>,
): R[keyof R];
/** Calls the handler for the failure's tag, or `rest` if there is none. */
export function matchFailure<E, R, Rest>(
  failure: E,
  handlers: TagHandlers<E, 'name', R>,
  rest: (failure: NoInfer<Unhandled<E, 'name', R>>) => Rest,
): R[keyof R] | Rest;
/** Calls the handler for the value of the field `key`, or `rest` if there is none. */
export function matchFailure<E, Key extends PropertyKey, R, Rest>(
  failure: E,
  key: Key,
  handlers: TagHandlers<E, Key, R>,
  rest: (failure: NoInfer<Unhandled<E, Key, R>>) => Rest,
): R[keyof R] | Rest;
export function matchFailure(failure: unknown, ...args: unknown[]): unknown {
  const [key, handlers, rest] = isKey(args[0]) ? args : ['name', ...args];
  checkHandlerTable('matchFailure', handlers);
  checkOptionalFunction('matchFailure', 'rest', rest);
  const handler = handlerFor(handlers, tagOf(failure, key as PropertyKey));
  if (handler) return handler.call(handlers, failure);
  if (rest) return (rest as (failure: unknown) => unknown)(failure);
  throw new TypeError(`matchFailure: no handler for ${excerpt(failure)}`, { cause: failure });
}
