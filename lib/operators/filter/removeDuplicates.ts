import { identity } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator } from '../../types/operators';

function deduplicating<T>(
  name: string,
  equal: (previous: T, current: T) => boolean,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'equal', equal);
  return operate<T>(
    name,
    (downstream) => {
      let hasPrevious = false;
      let previous: T;
      return {
        next(value) {
          if (hasPrevious && equal(previous, value)) return;
          hasPrevious = true;
          previous = value;
          downstream.next(value);
        },
      };
    },
    onThrow,
  );
}

/**
 * Drops each value that equals the last one emitted. The default test is `===`.
 *
 * - Failure: unchanged.
 * - Combine: `removeDuplicates()`, `removeDuplicates(by:)`.
 * - RxJS: is `distinctUntilChanged` there. It takes no key selector.
 *
 * @example
 * ```ts
 * sink(sequence([1, 1, 2, 1]).pipe(removeDuplicates(), collect()), console.log);
 * // => [ 1, 2, 1 ]
 * ```
 */
export function removeDuplicates<T>(
  equal: (previous: T, current: T) => boolean = (previous, current) => previous === current,
): InspectingOperator<T> {
  return deduplicating('removeDuplicates', equal);
}

/**
 * Like `removeDuplicates`, but a throw from `equal` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryRemoveDuplicates(by:)`.
 *
 * @example
 * ```ts
 * const changes = sequence(['1', '01', 'x']).pipe(
 *   tryRemoveDuplicates((a, b) => BigInt(a) === BigInt(b), () => 'not a number'),
 * );
 * sink(changes, { next: console.log, error: console.log });
 * // => 1
 * // => not a number
 * ```
 */
export function tryRemoveDuplicates<T>(
  equal: (previous: T, current: T) => boolean,
): InspectingOperator<T, unknown, unknown>;
/** Like `removeDuplicates`, but `onThrow` turns a throw from `equal` into the failure `F`. */
export function tryRemoveDuplicates<T, const F extends AnyFailure>(
  equal: (previous: T, current: T) => boolean,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryRemoveDuplicates<T>(
  equal: (previous: T, current: T) => boolean,
  onThrow: OnThrow = identity,
): UntypedOperator {
  return deduplicating('tryRemoveDuplicates', equal, onThrow);
}
