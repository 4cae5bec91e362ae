import type { Inferring, Uninferred } from '../types/inference';
import type { Exhaustive, Hint, Hints, Returned, TagHandlers, Unless } from '../types/tagHandlers';
import type { Unhandled } from '../types/tags';
import { checkOptionalFunction } from './checks';
import { excerpt } from './describe';
import { checkHandlerTable, checkKey, handlerFor, isKey, tagOf } from './tags';

/**
 * Calls the handler for the failure's tag, and returns its result. The tag is a failure's `name`, or the failure itself
 * if it is a string. A missing tag is a compile error, and so is a key that no failure has. At run time, a failure that
 * nothing matches throws a `TypeError`, with the failure as its `cause`.
 *
 * To match by another field, give its name before the handlers. A function after the handlers gets the failures that
 * have none. You need one if the tags cannot be listed, as with a `status` or an `unknown` failure. If the failure's
 * type is a type parameter, first assign it to a variable whose type is the union.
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
export function matchFailure<E, K extends PropertyKey, H, Expected = unknown, _ = unknown>(
  failure: E,
  handlers: Exhaustive<E, 'name', K, _> & TagHandlers<E, 'name', K, H, unknown, Expected, _>,
): Inferring<Returned<H>, Expected, _>;
/** Calls the handler for the failure's tag, or `rest` if there is none. */
export function matchFailure<E, K extends PropertyKey, H, Rest, Expected = unknown, _ = unknown>(
  failure: E,
  handlers: TagHandlers<E, 'name', K, H, unknown, Expected, _>,
  rest: ((failure: Uninferred<Unhandled<E, 'name', H>>) => Rest) | Hints<Expected>,
  ...none: Unless<H, PropertyKey, Hint<Expected>>
): Inferring<Returned<H>, Expected, _> | Rest;
/** Calls the handler for the value of the field `key`, or `rest` if there is none. */
export function matchFailure<
  E,
  Key extends PropertyKey,
  K extends PropertyKey,
  H,
  Rest,
  Expected = unknown,
  _ = unknown,
>(
  failure: E,
  key: Key,
  handlers: TagHandlers<E, Key, K, H, unknown, Expected, _>,
  rest: (failure: Uninferred<Unhandled<E, Key, H>>) => Rest,
): Inferring<Returned<H>, Expected, _> | Rest;
/** Calls the handler for the value of the field `key`. Every value must have one. */
export function matchFailure<
  E,
  Key extends PropertyKey,
  K extends PropertyKey,
  H,
  Expected = unknown,
  _ = unknown,
>(
  failure: E,
  key: Key,
  handlers: Exhaustive<E, Key, K, _> & TagHandlers<E, Key, K, H, unknown, Expected, _>,
  ...none: Unless<PropertyKey, Key>
): Inferring<Returned<H>, Expected, _>;
export function matchFailure(failure: unknown, ...args: unknown[]): unknown {
  const hasKey = isKey(args[0]) || typeof args[1] === 'object';
  const [key, handlers, rest] = hasKey ? args : ['name', ...args];
  checkKey('matchFailure', key);
  checkHandlerTable('matchFailure', handlers);
  checkOptionalFunction('matchFailure', 'rest', rest);
  const handler = handlerFor(handlers, tagOf(failure, key));
  if (handler) return handler.call(handlers, failure);
  if (rest) return (rest as (failure: unknown) => unknown)(failure);
  throw new TypeError(`matchFailure: no handler for ${excerpt(failure)}`, { cause: failure });
}
