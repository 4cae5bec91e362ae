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
export function instanceOf<C extends Error>(
  Class: ErrorConstructor & { readonly prototype: C },
): (value: unknown) => value is C;
/** Makes a type guard from any class. */
export function instanceOf<C>(Class: abstract new (...args: never) => C): (value: unknown) => value is C;
export function instanceOf<C>(Class: abstract new (...args: never) => C): (value: unknown) => value is C {
  // The first overload is for built-in errors, whose last construct signature returns a plain Error.
  checkFunction('instanceOf', 'Class', Class);
  return (value): value is C => value instanceof Class;
}
