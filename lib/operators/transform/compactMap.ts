import { identity, pipe } from 'rxjs';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';
import { filtering } from '../filter/filter';
import { mapping } from './map';

function compacting<T>(name: string, transform: (value: T) => unknown, onThrow?: OnThrow): UntypedOperator {
  return pipe(
    mapping(name, transform, onThrow),
    filtering(name, (output) => output != null),
  );
}

/**
 * Transforms each value and drops `null` and `undefined` results. `0`, `''` and `false` stay.
 *
 * - Failure: unchanged.
 * - Combine: `compactMap(_:)`.
 *
 * @example
 * ```ts
 * sink(sequence([[0], [], [2]]).pipe(compactMap((row) => row.at(0)), collect()), console.log);
 * // => [ 0, 2 ]
 * ```
 */
export function compactMap<T, R>(transform: (value: T) => R): OutputOperator<T, NonNullable<R>> {
  return compacting('compactMap', transform);
}

/**
 * Like `compactMap`, but a throw from `transform` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryCompactMap(_:)`.
 *
 * @example
 * ```ts
 * const ids = sequence(['', '7', 'x']).pipe(tryCompactMap((text) => (text ? BigInt(text) : null), () => 'bad id'));
 * sink(ids, { next: console.log, error: console.log });
 * // => 7n
 * // => bad id
 * ```
 */
export function tryCompactMap<T, R>(transform: (value: T) => R): OutputOperator<T, NonNullable<R>, unknown>;
/** Like `compactMap`, but `onThrow` turns a throw from `transform` into the failure `F`. */
export function tryCompactMap<T, R, const F extends AnyFailure>(
  transform: (value: T) => R,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, NonNullable<R>, F>;
export function tryCompactMap<T>(
  transform: (value: T) => unknown,
  onThrow: OnThrow = identity,
): UntypedOperator {
  return compacting('tryCompactMap', transform, onThrow);
}
