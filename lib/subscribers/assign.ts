import type { Subscription } from 'rxjs';
import { checkObject, checkType } from '../core/checks';
import { checkPublisher, consume } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';

/**
 * Writes each value to a property.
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
  publisher: Publisher<NoInfer<O[K]>, never>,
  object: O,
  key: K,
): Subscription {
  checkPublisher('assign', publisher);
  if (typeof object !== 'function') checkObject('assign', 'object', object);
  if (typeof key !== 'number' && typeof key !== 'symbol') checkType('assign', 'key', key, 'string');
  return consume<O[K], never>('assign', publisher, { next: (value) => (object[key] = value) });
}
