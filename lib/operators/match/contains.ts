import { identity } from 'rxjs';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';
import { searching } from './searching';

/**
 * Emits `true` and finishes at the first value that is `===` to `value`, or `false` at the finish.
 *
 * - Failure: unchanged.
 * - Combine: `contains(_:)`.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2]).pipe(contains(2)), console.log);
 * // => true
 * ```
 */
export function contains<T>(value: NoInfer<T>): OutputOperator<T, boolean> {
  return searching('contains', true, (candidate) => candidate === value);
}

/**
 * Emits `true` and finishes at the first value that `predicate` accepts, or `false` at the finish.
 *
 * - Failure: unchanged.
 * - Combine: `contains(where:)`.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2]).pipe(containsWhere((n) => n > 5)), console.log);
 * // => false
 * ```
 */
export function containsWhere<T>(predicate: (value: T) => boolean): OutputOperator<T, boolean> {
  return searching('containsWhere', true, predicate);
}

/**
 * Like `containsWhere`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryContains(where:)`.
 *
 * @example
 * ```ts
 * const hasZero = sequence(['1', 'x']).pipe(tryContainsWhere((text) => BigInt(text) === 0n, () => 'not a number'));
 * sink(hasZero, { error: console.log });
 * // => not a number
 * ```
 */
export function tryContainsWhere<T>(predicate: (value: T) => boolean): OutputOperator<T, boolean, unknown>;
/** Like `containsWhere`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryContainsWhere<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, boolean, F>;
export function tryContainsWhere<T>(
  predicate: (value: T) => boolean,
  onThrow: OnThrow = identity,
): UntypedOperator {
  return searching('tryContainsWhere', true, predicate, onThrow);
}
