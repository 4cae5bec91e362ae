import { identity } from 'rxjs';
import type { TruthyTypesOf } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator, OutputOperator } from '../../types/operators';
import type { Publisher, PublisherLike } from '../../types/publisher';

export function filtering<T>(
  name: string,
  predicate: (value: T) => boolean,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'predicate', predicate);
  return operate<T>(
    name,
    (downstream) => ({
      next(value) {
        if (predicate(value)) downstream.next(value);
      },
    }),
    onThrow,
  );
}

/**
 * Keeps the values that `predicate` accepts. A type guard, or `Boolean`, narrows the output type.
 *
 * - Failure: unchanged.
 * - Combine: `filter(_:)`.
 * - RxJS: the callback gets no index, and a throw from it is a Defect.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(filter((n) => n % 2 === 1), collect()), console.log);
 * // => [ 1, 3 ]
 * ```
 */
export function filter<T, S extends T>(predicate: (value: T) => value is S): OutputOperator<T, S>;
/** Keeps the truthy values, and narrows the output type to them. */
export function filter<T>(
  predicate: BooleanConstructor,
): <Output extends T, E>(source: PublisherLike<Output, E>) => Publisher<TruthyTypesOf<Output>, E>;
/** Keeps the values that `predicate` accepts. The failure type is unchanged. */
export function filter<T>(predicate: (value: T) => boolean): <Output extends T, E>(
  // As `InspectingOperator`, but these two mostly turn out to be one type, which is cheaper to check.
  source: PublisherLike<Output, E> & PublisherLike<T, E>,
) => Publisher<Output, E>;
export function filter<T>(predicate: (value: T) => boolean): UntypedOperator {
  return filtering('filter', predicate);
}

/**
 * Like `filter`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryFilter(_:)`.
 *
 * @example
 * ```ts
 * const large = sequence(['1', '20', 'x']).pipe(tryFilter((text) => BigInt(text) > 9n, () => 'not a number'));
 * sink(large, { next: console.log, error: console.log });
 * // => 20
 * // => not a number
 * ```
 */
export function tryFilter<T, S extends T>(predicate: (value: T) => value is S): OutputOperator<T, S, unknown>;
/** Like `filter`, but a throw from `predicate` is a failure, and the failure type becomes `unknown`. */
export function tryFilter<T>(predicate: (value: T) => boolean): InspectingOperator<T, unknown, unknown>;
/** Like `filter` with a type guard, but `onThrow` turns a throw from it into the failure `F`. */
export function tryFilter<T, S extends T, const F extends AnyFailure>(
  predicate: (value: T) => value is S,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, S, F>;
/** Like `filter`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryFilter<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryFilter<T>(predicate: (value: T) => boolean, onThrow: OnThrow = identity): UntypedOperator {
  return filtering('tryFilter', predicate, onThrow);
}
