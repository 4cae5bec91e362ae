import { checkFunction } from '../../core/checks';

/**
 * Makes a type guard from a class, for `narrowFailure`, `catchWhere` and `filter`.
 *
 * @example
 * ```ts
 * console.log([new RangeError(), 'text'].map(instanceOf(RangeError)));
 * // => [ true, false ]
 * ```
 */
export function instanceOf<C>(Class: abstract new (...args: never) => C): (value: unknown) => value is C {
  checkFunction('instanceOf', 'Class', Class);
  return (value): value is C => value instanceof Class;
}
