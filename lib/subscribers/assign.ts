import type { Subscription } from 'rxjs';
import { checkObject, checkType } from '../core/checks';
import { checkConsumer, consume } from '../runtime/terminal';
import type { AbortOptions } from '../runtime/terminal';
import type { IsUnion } from '../types/matching';
import type { Publisher, PublisherLike } from '../types/publisher';

type IsReadonly<O, K extends keyof O> =
  (<X>() => X extends Pick<O, K> ? 1 : 2) extends <X>() => X extends Readonly<Pick<O, K>> ? 1 : 2
    ? true
    : false;

/** What fits every one of the keys `K`. */
type Accepted<O, K> = (K extends keyof O ? (value: O[K]) => void : never) extends (value: infer V) => void
  ? V
  : never;

// The next two are objects, read by index: where `O` or `K` is `this` or a type parameter, the compiler then goes
// by the constraint, and lets pass what it cannot decide.

type ForKey<O, K> = O extends unknown
  ? true extends (K extends keyof O ? IsReadonly<O, K> : false)
    ? { fits: 'a writable key' }
    : { fits: unknown }
  : never;

type ForPublisher<O, K> =
  true extends IsUnion<K> ? { fits: PublisherLike<Accepted<O, K>> } : { fits: unknown };

/**
 * Writes each value to a property, which must be writable. If `key` is a union, the value must fit every member.
 * It stops when `options.signal` aborts, and does not subscribe if that has happened already.
 *
 * - Failure: must be `never`.
 * - Combine: `assign(to:on:)`.
 *
 * @example
 * ```ts
 * const label = { text: '' };
 * assign(just('Saved'), label, 'text');
 * console.log(label.text);
 * // => Saved
 * ```
 */
export function assign<O extends object, K extends keyof O>(
  publisher: Publisher<NoInfer<O[K]>, never> & NoInfer<ForPublisher<O, K>['fits']>,
  object: O,
  key: K & NoInfer<ForKey<O, K>['fits']>,
  options: AbortOptions = {},
): Subscription {
  checkConsumer('assign', publisher, options);
  if (typeof object !== 'function') checkObject('assign', 'object', object);
  if (typeof key !== 'number' && typeof key !== 'symbol') checkType('assign', 'key', key, 'string');
  const next = (value: O[K]): void => {
    object[key as K] = value;
  };
  return consume<O[K], never>('assign', publisher, { next }, options.signal);
}
