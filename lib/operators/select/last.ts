import { identity } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator, OutputOperator } from '../../types/operators';

function findingLast<T>(name: string, predicate: (value: T) => boolean, onThrow?: OnThrow): UntypedOperator {
  checkFunction(name, 'predicate', predicate);
  return operate<T>(
    name,
    (downstream) => {
      let found: { value: T } | undefined;
      return {
        next(value) {
          if (predicate(value)) found = { value };
        },
        complete() {
          if (found) downstream.next(found.value);
          downstream.complete();
        },
        backpressure: UNLIMITED,
      };
    },
    onThrow,
  );
}

/**
 * Emits the last value, or the last that `predicate` accepts, when the upstream finishes. A type guard narrows
 * the output.
 *
 * - Failure: unchanged.
 * - Combine: `last()`, `last(where:)`.
 * - RxJS: finishes empty where RxJS fails with `EmptyError`. For a default value, add `replaceEmpty`.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(last((n) => n < 3)), console.log);
 * // => 2
 * ```
 */
export function last<T, S extends T>(predicate: (value: T) => value is S): OutputOperator<T, S>;
/** Emits the last value, or the last that `predicate` accepts, at the finish; nothing if there is none. */
export function last<T>(predicate?: (value: T) => boolean): InspectingOperator<T>;
export function last<T>(predicate: (value: T) => boolean = () => true): UntypedOperator {
  return findingLast('last', predicate);
}

/**
 * Like `last`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryLast(where:)`.
 *
 * @example
 * ```ts
 * const large = sequence(['20', 'x']).pipe(tryLast((text) => BigInt(text) > 9n, () => 'not a number'));
 * sink(large, { next: console.log, error: console.log });
 * // => not a number
 * ```
 */
export function tryLast<T, S extends T>(predicate: (value: T) => value is S): OutputOperator<T, S, unknown>;
/** Like `last`, but a throw from `predicate` is a failure, and the failure type becomes `unknown`. */
export function tryLast<T>(predicate: (value: T) => boolean): InspectingOperator<T, unknown, unknown>;
/** Like `last` with a type guard, but `onThrow` turns a throw from it into the failure `F`. */
export function tryLast<T, S extends T, const F extends AnyFailure>(
  predicate: (value: T) => value is S,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, S, F>;
/** Like `last`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryLast<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryLast<T>(predicate: (value: T) => boolean, onThrow: OnThrow = identity): UntypedOperator {
  return findingLast('tryLast', predicate, onThrow);
}
