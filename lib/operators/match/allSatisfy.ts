import { identity } from 'rxjs';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';
import { searching } from './searching';

/**
 * Emits `false` and finishes at the first value that `predicate` rejects, or `true` at the finish.
 *
 * - Failure: unchanged.
 * - Combine: `allSatisfy(_:)`.
 * - RxJS: is `every` there.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2]).pipe(allSatisfy((n) => n > 0)), console.log);
 * // => true
 * ```
 */
export function allSatisfy<T>(predicate: (value: T) => boolean): OutputOperator<T, boolean> {
  return searching('allSatisfy', false, predicate);
}

/**
 * Like `allSatisfy`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryAllSatisfy(_:)`.
 *
 * @example
 * ```ts
 * const positive = sequence(['1', 'x']).pipe(tryAllSatisfy((text) => BigInt(text) > 0n, () => 'not a number'));
 * sink(positive, { error: console.log });
 * // => not a number
 * ```
 */
export function tryAllSatisfy<T>(predicate: (value: T) => boolean): OutputOperator<T, boolean, unknown>;
/** Like `allSatisfy`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryAllSatisfy<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, boolean, F>;
export function tryAllSatisfy<T>(
  predicate: (value: T) => boolean,
  onThrow: OnThrow = identity,
): UntypedOperator {
  return searching('tryAllSatisfy', false, predicate, onThrow);
}
