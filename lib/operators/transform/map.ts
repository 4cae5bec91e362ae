import { identity } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';

export function mapping<T>(
  name: string,
  transform: (value: T) => unknown,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'transform', transform);
  return operate<T>(name, (downstream) => ({ next: (value) => downstream.next(transform(value)) }), onThrow);
}

/**
 * Transforms each value.
 *
 * - Failure: unchanged.
 * - Combine: `map(_:)`.
 * - RxJS: the callback gets no index, and a throw from it is a Defect.
 *
 * @example
 * ```ts
 * sink(just(2).pipe(map((n) => n * 10)), console.log);
 * // => 20
 * ```
 */
export function map<T, R>(transform: (value: T) => R): OutputOperator<T, R> {
  return mapping('map', transform);
}

/**
 * Like `map`, but a throw from `transform` is a failure. Upstream failures do not go through `onThrow`.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryMap(_:)`.
 *
 * @example
 * ```ts
 * const numbers = sequence(['1', 'x']).pipe(tryMap((text) => BigInt(text), () => 'not a number'));
 * sink(numbers, { next: console.log, error: console.log });
 * // => 1n
 * // => not a number
 * ```
 */
export function tryMap<T, R>(transform: (value: T) => R): OutputOperator<T, R, unknown>;
/** Like `map`, but `onThrow` turns a throw from `transform` into the failure `F`. */
export function tryMap<T, R, const F extends AnyFailure>(
  transform: (value: T) => R,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, R, F>;
export function tryMap<T>(transform: (value: T) => unknown, onThrow: OnThrow = identity): UntypedOperator {
  return mapping('tryMap', transform, onThrow);
}
