import { identity } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator } from '../../types/operators';

function dropping<T>(name: string, predicate: (value: T) => boolean, onThrow?: OnThrow): UntypedOperator {
  checkFunction(name, 'predicate', predicate);
  return operate<T>(
    name,
    (downstream) => {
      let open = false;
      return {
        next(value) {
          if (!open && predicate(value)) return;
          open = true;
          downstream.next(value);
        },
      };
    },
    onThrow,
  );
}

/**
 * Drops values until `predicate` rejects one, then emits that one and all that follow.
 *
 * - Failure: unchanged.
 * - Combine: `drop(while:)`.
 * - RxJS: is `skipWhile` there.
 *
 * @example
 * ```ts
 * sink(sequence([1, 5, 2]).pipe(dropWhile((n) => n < 3), collect()), console.log);
 * // => [ 5, 2 ]
 * ```
 */
export function dropWhile<T>(predicate: (value: T) => boolean): InspectingOperator<T> {
  return dropping('dropWhile', predicate);
}

/**
 * Like `dropWhile`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryDrop(while:)`.
 *
 * @example
 * ```ts
 * const rest = sequence(['0', 'x']).pipe(tryDropWhile((text) => BigInt(text) === 0n, () => 'not a number'));
 * sink(rest, { error: console.log });
 * // => not a number
 * ```
 */
export function tryDropWhile<T>(predicate: (value: T) => boolean): InspectingOperator<T, unknown, unknown>;
/** Like `dropWhile`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryDropWhile<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryDropWhile<T>(
  predicate: (value: T) => boolean,
  onThrow: OnThrow = identity,
): UntypedOperator {
  return dropping('tryDropWhile', predicate, onThrow);
}
