import { checkFunction } from '../../core/checks';
import type { Later } from '../../types/inference';

/**
 * Makes a type guard from a class, for `narrowFailure`, `catchWhere` and `filter`.
 *
 * @example
 * ```ts
 * console.log([new RangeError(), 'text'].map(instanceOf(RangeError)));
 * // => [ true, false ]
 * ```
 */
export function instanceOf<C extends Error, _ = unknown>(
  Class: ErrorConstructor & { readonly prototype: C },
): Later<(value: unknown) => value is C, _>;
/** Makes a type guard from any class. */
export function instanceOf<C, _ = unknown>(
  Class: abstract new (...args: never) => C,
): Later<(value: unknown) => value is C, _>;
export function instanceOf<C>(Class: abstract new (...args: never) => C): (value: unknown) => value is C {
  // The first overload is for built-in errors, whose last construct signature returns a plain Error. `Later` hides that
  // the result is a function, or the compiler would put this call off until it has typed the callbacks beside it.
  checkFunction('instanceOf', 'Class', Class);
  return (value): value is C => value instanceof Class;
}
