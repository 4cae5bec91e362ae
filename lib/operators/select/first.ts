import { identity, pipe } from 'rxjs';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator, OutputOperator } from '../../types/operators';
import { filtering } from '../filter/filter';
import { slicing } from '../slice/slicing';

function finding<T>(name: string, predicate: (value: T) => boolean, onThrow?: OnThrow): UntypedOperator {
  return pipe(filtering(name, predicate, onThrow), slicing(name, 0, 1));
}

/**
 * Emits the first value, or the first that `predicate` accepts, and finishes. A type guard narrows the output.
 *
 * - Failure: unchanged.
 * - Combine: `first()`, `first(where:)`.
 * - RxJS: finishes empty where RxJS fails with `EmptyError`. For a default value, add `replaceEmpty`.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(first((n) => n > 1)), console.log);
 * // => 2
 * ```
 */
export function first<T, S extends T>(predicate: (value: T) => value is S): OutputOperator<T, S>;
/** Emits the first value, or the first that `predicate` accepts, and finishes; empty if there is none. */
export function first<T>(predicate?: (value: T) => boolean): InspectingOperator<T>;
export function first<T>(predicate: (value: T) => boolean = () => true): UntypedOperator {
  return finding('first', predicate);
}

/**
 * Like `first`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryFirst(where:)`.
 *
 * @example
 * ```ts
 * const large = sequence(['1', '20', 'x']).pipe(tryFirst((text) => BigInt(text) > 9n, () => 'not a number'));
 * sink(large, { next: console.log, error: console.log });
 * // => 20
 * ```
 */
export function tryFirst<T, S extends T>(predicate: (value: T) => value is S): OutputOperator<T, S, unknown>;
/** Like `first`, but a throw from `predicate` is a failure, and the failure type becomes `unknown`. */
export function tryFirst<T>(predicate: (value: T) => boolean): InspectingOperator<T, unknown, unknown>;
/** Like `first` with a type guard, but `onThrow` turns a throw from it into the failure `F`. */
export function tryFirst<T, S extends T, const F extends AnyFailure>(
  predicate: (value: T) => value is S,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, S, F>;
/** Like `first`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryFirst<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryFirst<T>(predicate: (value: T) => boolean, onThrow: OnThrow = identity): UntypedOperator {
  return finding('tryFirst', predicate, onThrow);
}
