import { identity, pipe } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator } from '../../types/operators';
import { flattening } from '../flatten/flattening';
import { reducing } from './reduce';

type Comparable = number | bigint | string | boolean | Date;

function naturalOrder<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function extreme<T>(
  name: string,
  sign: 1 | -1,
  compare: (a: T, b: T) => number,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'compare', compare);
  // The best value so far is kept in an array, which is empty if there is none.
  const keepBest = (best: T[], value: T): T[] =>
    !best.length || compare(value, best[0]) * sign > 0 ? [value] : best;
  return pipe(reducing(name, keepBest, [], onThrow), flattening(name, identity));
}

/**
 * Emits the smallest value when the upstream finishes, the first of equal ones, and nothing if there was none.
 * Without `compare`, values are ordered by `<`.
 *
 * - Failure: unchanged.
 * - Combine: `min()`, `min(by:)`.
 * - RxJS: keeps the first of equal values, where RxJS keeps the last.
 *
 * @example
 * ```ts
 * sink(sequence([10, 9, 11]).pipe(min()), console.log);
 * // => 9
 * ```
 */
export function min(): InspectingOperator<Comparable>;
/** Emits the smallest value when the upstream finishes. `compare` works as in `Array.sort`. */
export function min<T>(compare: ((a: T, b: T) => number) | undefined): InspectingOperator<T>;
export function min<T>(compare: (a: T, b: T) => number = naturalOrder): UntypedOperator {
  return extreme('min', -1, compare);
}

/**
 * Emits the largest value when the upstream finishes, the first of equal ones, and nothing if there was none.
 * Without `compare`, values are ordered by `<`.
 *
 * - Failure: unchanged.
 * - Combine: `max()`, `max(by:)`.
 * - RxJS: keeps the first of equal values, where RxJS keeps the last.
 *
 * @example
 * ```ts
 * sink(sequence(['fig', 'apple']).pipe(max((a, b) => a.length - b.length)), console.log);
 * // => apple
 * ```
 */
export function max(): InspectingOperator<Comparable>;
/** Emits the largest value when the upstream finishes. `compare` works as in `Array.sort`. */
export function max<T>(compare: ((a: T, b: T) => number) | undefined): InspectingOperator<T>;
export function max<T>(compare: (a: T, b: T) => number = naturalOrder): UntypedOperator {
  return extreme('max', 1, compare);
}

/**
 * Like `min`, but a throw from `compare` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryMin(by:)`.
 *
 * @example
 * ```ts
 * const least = sequence(['10', '9']).pipe(tryMin((a, b) => Number(BigInt(a) - BigInt(b)), () => 'not a number'));
 * sink(least, { next: console.log, error: console.log });
 * // => 9
 * ```
 */
export function tryMin<T>(compare: (a: T, b: T) => number): InspectingOperator<T, unknown, unknown>;
/** Like `min`, but `onThrow` turns a throw from `compare` into the failure `F`. */
export function tryMin<T, const F extends AnyFailure>(
  compare: (a: T, b: T) => number,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryMin<T>(compare: (a: T, b: T) => number, onThrow: OnThrow = identity): UntypedOperator {
  return extreme('tryMin', -1, compare, onThrow);
}

/**
 * Like `max`, but a throw from `compare` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryMax(by:)`.
 *
 * @example
 * ```ts
 * const most = sequence(['10', 'x']).pipe(tryMax((a, b) => Number(BigInt(a) - BigInt(b)), () => 'not a number'));
 * sink(most, { next: console.log, error: console.log });
 * // => not a number
 * ```
 */
export function tryMax<T>(compare: (a: T, b: T) => number): InspectingOperator<T, unknown, unknown>;
/** Like `max`, but `onThrow` turns a throw from `compare` into the failure `F`. */
export function tryMax<T, const F extends AnyFailure>(
  compare: (a: T, b: T) => number,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryMax<T>(compare: (a: T, b: T) => number, onThrow: OnThrow = identity): UntypedOperator {
  return extreme('tryMax', 1, compare, onThrow);
}
