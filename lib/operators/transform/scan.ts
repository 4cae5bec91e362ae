import { identity } from 'rxjs';
import { badArgument, checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';

/** RxJS lets the seed be left out. Here that would silently start from `undefined`. */
export function checkSeed(name: string, argumentCount: number): void {
  if (argumentCount === 1) badArgument(name, 'seed', 'given', undefined);
}

function scanning<T, A>(
  name: string,
  accumulate: (total: A, value: T) => A,
  seed: A,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'accumulate', accumulate);
  return operate<T>(
    name,
    (downstream) => {
      let total = seed;
      return {
        next(value) {
          total = accumulate(total, value);
          downstream.next(total);
        },
      };
    },
    onThrow,
  );
}

/**
 * Emits the running total after each value. Every subscription starts from the same `seed`, so do not mutate it.
 *
 * - Failure: unchanged.
 * - Combine: `scan(_:_:)`.
 * - RxJS: the seed is required, and the callback gets no index.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(scan((sum, n) => sum + n, 0), collect()), console.log);
 * // => [ 1, 3, 6 ]
 * ```
 */
export function scan<T, A>(accumulate: (total: A, value: T) => A, seed: A): OutputOperator<T, A> {
  checkSeed('scan', arguments.length);
  return scanning('scan', accumulate, seed);
}

/**
 * Like `scan`, but a throw from `accumulate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryScan(_:_:)`.
 *
 * @example
 * ```ts
 * const shares = sequence([2n, 0n]).pipe(tryScan((rest, n) => rest / n, 8n, () => 'division by zero'));
 * sink(shares, { next: console.log, error: console.log });
 * // => 4n
 * // => division by zero
 * ```
 */
export function tryScan<T, A>(accumulate: (total: A, value: T) => A, seed: A): OutputOperator<T, A, unknown>;
/** Like `scan`, but `onThrow` turns a throw from `accumulate` into the failure `F`. */
export function tryScan<T, A, const F extends AnyFailure>(
  accumulate: (total: A, value: T) => A,
  seed: A,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, A, F>;
export function tryScan<T, A>(
  accumulate: (total: A, value: T) => A,
  seed: A,
  onThrow: OnThrow = identity,
): UntypedOperator {
  checkSeed('tryScan', arguments.length);
  return scanning('tryScan', accumulate, seed, onThrow);
}
